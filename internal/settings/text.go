package settings

import (
	"errors"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/internal/textfile"
)

// maxBytes is a thousand times a usual file.
const maxBytes = 1 << 20

// text is a file as UTF-8 with plain line feeds.
type text struct {
	content string
	// crlf is set if its lines ended as on Windows.
	crlf bool
}

func readText(path string) (text, error) {
	var data []byte
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		data, err = io.ReadAll(io.LimitReader(file, maxBytes+1))
	}
	if cause, ok := errors.AsType[*os.PathError](err); ok {
		return text{}, Origin{File: path}.Errorf("cannot read it: %w", cause.Err)
	}
	if len(data) > maxBytes {
		return text{}, Origin{File: path}.Errorf("it is larger than %d MB, so it is no settings file", maxBytes>>20)
	}
	return decode(path, data)
}

func decode(path string, data []byte) (text, error) {
	plain := textfile.Decode(data)
	t := text{crlf: strings.Contains(plain, "\r\n")}
	t.content = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(plain)
	for i, line := range strings.Split(t.content, "\n") {
		if !utf8.ValidString(line) || strings.Contains(line, "\x00") {
			return t, Origin{File: path, Line: i + 1}.Errorf("this line is not UTF-8; save the file as UTF-8")
		}
	}
	return t, nil
}

// tree returns the file's YAML, which is nil if it has only comments.
func (t text) tree(path string) (*yaml.Node, error) {
	decoder := yaml.NewDecoder(strings.NewReader(t.content))
	var root *yaml.Node
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, t.syntaxError(path, err)
		case len(document.Content) == 0 || isNull(document.Content[0]):
		case root != nil:
			return nil, Origin{File: path, Line: document.Line}.Errorf("a second document starts here; remove the ---")
		default:
			root = document.Content[0]
		}
	}
}

func (t text) syntaxError(path string, err error) error {
	match := regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`).FindStringSubmatch(err.Error())
	line, _ := strconv.Atoi(match[1]) // the library omits the number of line 1
	advice := "check the indentation, and put quotes around a value that holds a colon or starts with a brace"
	// Tabs and no-break spaces are common causes, and invisible in an editor.
	for _, cause := range [][2]string{
		{`(?m)^ *\t\s*[^\s#]`, "indent with spaces, not tabs"},
		{`(?m)^ *([\w-]+:?)?\x{a0}`, "replace the no-break space with a plain one"},
	} {
		if at := regexp.MustCompile(cause[0]).FindStringIndex(t.content); at != nil {
			line, advice = 1+strings.Count(t.content[:at[0]], "\n"), cause[1]
		}
	}
	return Origin{File: path, Line: max(line, 1)}.Errorf("this is not valid YAML (%s); %s", match[2], advice)
}

func isNull(node *yaml.Node) bool { return node == nil || node.ShortTag() == "!!null" }

// An entry is a key of a mapping, and its value.
type entry struct {
	key, value *yaml.Node
}

// name returns the key as flags spell it. Like front matter, a file may use capitals and underscores.
func (e entry) name() string {
	return strings.ReplaceAll(strings.ToLower(strings.TrimPrefix(e.key.Value, "--")), "_", "-")
}

func entriesOf(mapping *yaml.Node) []entry {
	var entries []entry
	if mapping != nil && mapping.Kind == yaml.MappingNode {
		for pair := mapping.Content; len(pair) >= 2; pair = pair[2:] {
			entries = append(entries, entry{pair[0], pair[1]})
		}
	}
	return entries
}

func unaliased(node *yaml.Node) *yaml.Node {
	if node != nil && node.Alias != nil {
		return node.Alias
	}
	return node
}
