package appearance

import "strings"

// Piece is some text of a header or a footer, or else a counter: "page", "pages" or Chapter.
type Piece struct{ Text, Counter string }

// Chapter is the placeholder for the top section that a page is in.
const Chapter = "chapter"

// Boxes holds the left, centre and right parts of a header, then of a footer.
type Boxes [6][]Piece

// Running returns what the margins hold on the first page and on the others. A
// cover has nothing, and a plain first page only what the user asked for.
func (s *Settings) Running(fields map[string]string) (first, others Boxes) {
	every := s.templates(func(string) bool { return true })
	opening := every
	if s.Cover {
		opening = [6]string{}
	} else if s.plainFirstPage {
		opening = s.templates(s.Chosen)
	}
	for i := range every {
		first[i], others[i] = pieces(opening[i], fields), pieces(every[i], fields)
	}
	return first, others
}

func pieces(template string, fields map[string]string) []Piece {
	if template == "" {
		return nil
	}
	var all []Piece
	literals := placeholder().Split(template, -1)
	for i, match := range placeholder().FindAllStringSubmatch(template, -1) {
		value := Piece{Text: fields[match[1]]}
		if match[1] == "page" || match[1] == "pages" || match[1] == Chapter {
			value = Piece{Counter: match[1]}
		} else if value.Text == "" && strings.Trim(literals[i+1], " /·–—-,:") == "" {
			literals[i+1] = "" // a blank field takes its separator along
		}
		all = append(all, Piece{Text: literals[i]}, value)
	}
	return append(all, Piece{Text: literals[len(literals)-1]})
}
