package markdown

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	lineRange = lazy.Pattern(`^(\d*)(?:([:,])(\d*))?$`)
	// The comments around a named part: mdBook's, MkDocs's and VitePress's.
	anchorLine = lazy.Pattern(`(?:ANCHOR(_END)?:\s*|-8<-+ \[(?:start|(end)):|#(end)?region\b ?)([\w-]*)`)
)

// choosePart returns the lines of a text that a part names: all for "", a range
// such as "2", "2:", ":10" or "2:10", or those between the comments of an anchor.
func choosePart(whole, part string) (string, error) {
	lines := strings.Split(strings.TrimSuffix(whole, "\n"), "\n")
	bounds := lineRange().FindStringSubmatch(part)
	if bounds == nil {
		return anchoredPart(lines, part)
	}
	first, last := 1, len(lines)
	if n, err := strconv.Atoi(bounds[1]); err == nil {
		if first = max(n, 1); bounds[2] == "" {
			last = first
		}
	}
	if n, err := strconv.Atoi(bounds[3]); err == nil {
		last = min(n, last)
	}
	if first > min(last, len(lines)) {
		return "", diag.Errorf(conversion.CodeBadInclude, "none of its %d lines is in the range %s", len(lines), part)
	}
	return strings.Join(lines[first-1:last], "\n"), nil
}

func anchoredPart(lines []string, name string) (string, error) {
	start := slices.IndexFunc(lines, func(line string) bool {
		found, ends, ok := readAnchor(line)
		return ok && !ends && found == name
	})
	if start < 0 {
		return "", diag.Errorf(conversion.CodeBadInclude, "it has no anchor %q", name)
	}
	var kept []string
	for _, line := range lines[start+1:] {
		found, ends, ok := readAnchor(line)
		if ends && (found == name || found == "") {
			break
		}
		if !ok {
			kept = append(kept, line)
		}
	}
	return strings.Join(kept, "\n"), nil
}

func readAnchor(line string) (name string, ends, ok bool) {
	anchor := anchorLine().FindStringSubmatch(line)
	if anchor == nil {
		return "", false, false
	}
	return anchor[4], anchor[1]+anchor[2]+anchor[3] != "", true
}
