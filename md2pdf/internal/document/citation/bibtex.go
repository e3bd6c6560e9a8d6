package citation

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// bibEntry is an entry as typed: its values are still LaTeX.
type bibEntry struct {
	kind, key string
	fields    map[string]string
}

// bibScanner reads BibTeX and BibLaTeX. What stands between entries is a comment.
type bibScanner struct {
	rest   string
	macros map[string]string
}

var (
	entryOpening = lazy.Pattern(`(?m)^[ \t]*%.*|@\s*([A-Za-z]+)\s*([{(])`)
	bibGap       = lazy.Pattern(`^(\s+|%.*)*`)
	bibWord      = lazy.Pattern(`^[^\s"#%,={}()@]+`)
	bibKey       = lazy.Pattern(`^[^\s,{}]*`)
)

// readBibTeX goes on after a broken entry, and returns the first fault.
func readBibTeX(text string) (works []Work, fault error) {
	text = strings.ReplaceAll(text, "\u00a0", " ") // as in entries that are copied from a web page
	s := bibScanner{rest: text, macros: map[string]string{}}
	var entries []bibEntry
	byKey := map[string]bibEntry{}
	for at := entryOpening().FindStringSubmatchIndex(s.rest); at != nil; at = entryOpening().FindStringSubmatchIndex(s.rest) {
		found, body := s.rest, s.rest[at[1]:]
		if s.rest = body; at[2] < 0 {
			continue
		}
		entry, err := s.entry(strings.ToLower(found[at[2]:at[3]]), found[at[4]])
		if err != nil {
			if s.rest = body; fault == nil {
				fault = fmt.Errorf("the entry on line %d is left out: %w", strings.Count(text[:len(text)-len(body)], "\n")+1, err)
			}
		} else if entry.key != "" {
			entries, byKey[entry.key] = append(entries, entry), entry
		}
	}
	for _, entry := range entries {
		entry.inherit(byKey[entry.fields["crossref"]])
		works = append(works, entry.work())
	}
	return works, fault
}

// entry reads on from an opening bracket. Comments and macros have no key.
func (s *bibScanner) entry(kind string, opener byte) (bibEntry, error) {
	entry, closer := bibEntry{kind: kind, fields: map[string]string{}}, "}"
	if opener == '(' {
		closer = ")"
	}
	switch kind {
	case "comment", "preamble":
		_, err := s.until(closer[0])
		return entry, err
	case "string":
		return entry, s.fields(s.macros, closer)
	}
	entry.key = s.match(bibKey())
	return entry, s.fields(entry.fields, closer)
}

func (s *bibScanner) fields(into map[string]string, closer string) error {
	for !s.take(closer) {
		if s.take(",") {
			continue
		}
		name := strings.ToLower(s.match(bibWord()))
		if name == "" || !s.take("=") {
			return errors.New("a field lacks its = sign, or a brace is not closed")
		}
		value, err := s.value()
		if err != nil {
			return err
		}
		into[name] = value
	}
	return nil
}

// value reads the pieces that # joins. A macro that is not defined stands for its name.
func (s *bibScanner) value() (string, error) {
	var value strings.Builder
	for more := true; more; more = s.take("#") {
		var piece string
		var err error
		switch {
		case s.take("{"):
			piece, err = s.until('}')
		case s.take(`"`):
			piece, err = s.until('"')
		default:
			word := s.match(bibWord())
			piece = cmp.Or(s.macros[strings.ToLower(word)], word)
		}
		if err != nil {
			return "", err
		}
		if value.WriteString(piece); value.Len() > longestValueBytes {
			return "", errors.New("a field is longer than a megabyte")
		}
	}
	return value.String(), nil
}

// Macros that are made of each other could double a value with each line.
const longestValueBytes = 1 << 20

// until reads through the closer that is outside all braces.
func (s *bibScanner) until(closer byte) (string, error) {
	for i, depth := 0, 0; i < len(s.rest); i++ {
		switch c := s.rest[i]; {
		case c == '\\' && strings.HasPrefix(s.rest[i+1:], `"`):
			i++
		case c == closer && depth == 0:
			text := s.rest[:i]
			s.rest = s.rest[i+1:]
			return text, nil
		case c == '{':
			depth++
		case c == '}':
			depth--
		}
	}
	return "", errors.New("a brace or a quotation mark is not closed")
}

func (s *bibScanner) skipGap() { s.rest = s.rest[len(bibGap().FindString(s.rest)):] }

func (s *bibScanner) take(sign string) (taken bool) {
	s.skipGap()
	s.rest, taken = strings.CutPrefix(s.rest, sign)
	return taken
}

func (s *bibScanner) match(pattern *regexp.Regexp) string {
	s.skipGap()
	text := pattern.FindString(s.rest)
	s.rest = s.rest[len(text):]
	return text
}
