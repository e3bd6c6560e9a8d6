package pdf2md

import (
	"context"
	"math"
	"runtime"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// Explanation says why each page was read as it was. As JSON, it is a line of
// inspect --explain --json. Its shape is stable, but the names of kinds, guesses
// and clues, and their weights, change as the layout improves. A list is never nil.
type Explanation struct {
	// File is the name that [Explain] was given.
	File  string          `json:"file"`
	Pages []ExplainedPage `json:"pages"`
}

// ExplainedPage accounts for all the text of a page.
type ExplainedPage struct {
	Number int `json:"number"`
	// Blocks are in reading order.
	Blocks []Decision `json:"blocks"`
	// LeftOut is what is not in the text, though a comment may hold it.
	LeftOut []Decision `json:"left_out"`
}

// Decision is what a block was taken for, or why some text was left out.
type Decision struct {
	Kind string `json:"kind"`
	// Text is its opening words.
	Text string `json:"text"`
	// Box is its left, top, right and bottom, in points from the page's top left.
	Box [4]float64 `json:"box"`
	// Continued says that it is the rest of a block that began in an earlier column.
	Continued bool `json:"continued"`
	// Chosen is the guess that gave it its kind, and nil if none was needed.
	Chosen *Guess `json:"chosen"`
	// RunnerUp is the strongest other guess at its kind, or nil.
	RunnerUp *Guess `json:"runner_up"`
	// Joints are the guesses about whether it continues the text before it.
	Joints []Guess `json:"joints"`
}

// Guess is one reading of some text, and the clues that were found for and against it.
type Guess struct {
	Name string `json:"name"`
	// Score is its margin over plain text, which has 0 and wins a tie.
	Score float64 `json:"score"`
	Clues []Clue  `json:"clues"`
}

// Clue is evidence found on the page. Its Weight is negative if it speaks against the
// guess. One that is Decisive settles the matter alone.
type Clue struct {
	Name     string  `json:"name"`
	Weight   float64 `json:"weight"`
	Decisive bool    `json:"decisive"`
}

// Explain gives the reasons for what [Convert] makes of each selected page.
func Explain(ctx context.Context, name string, pdf []byte, opts Options) (*Explanation, error) {
	return limited(ctx, pdf, opts, func(ctx context.Context) (*Explanation, error) {
		all, err := analyze(ctx, pdf, request{Options: opts, explain: true}, source.Pace{Workers: runtime.GOMAXPROCS(0)})
		if err != nil {
			return nil, err
		}
		explanation := &Explanation{File: name, Pages: []ExplainedPage{}}
		for _, p := range all.parts {
			for i, account := range p.laid.Pages {
				explanation.Pages = append(explanation.Pages, explainPage(p.file.Number(p.file.Sheets[i]), account))
			}
		}
		return explanation, nil
	})
}

func explainPage(number int, account *layout.Account) ExplainedPage {
	p := ExplainedPage{Number: number, Blocks: []Decision{}, LeftOut: []Decision{}}
	for _, region := range account.Regions {
		d := newDecision(string(region.Kind), region.Box, region.Why)
		d.Continued = region.Continued
		p.Blocks = append(p.Blocks, d)
	}
	for _, omission := range account.Omissions {
		p.LeftOut = append(p.LeftOut, newDecision(string(omission.Reason), omission.Box, omission.Why))
	}
	return p
}

func newDecision(kind string, box page.Rect, why layout.Why) Decision {
	const openingLength = 60
	d := Decision{
		Kind: kind, Text: strings.Join(strings.Fields(why.Text), " "), Box: [4]float64{hundredths(box.X0), hundredths(box.Y0), hundredths(box.X1), hundredths(box.Y1)},
		Chosen: newGuess(why.Chosen), RunnerUp: newGuess(why.RunnerUp), Joints: []Guess{},
	}
	if letters := []rune(d.Text); len(letters) > openingLength {
		d.Text = strings.TrimSpace(string(letters[:openingLength])) + "…"
	}
	if d.Chosen != nil && d.RunnerUp == nil {
		d.RunnerUp = &Guess{Name: "plain text", Clues: []Clue{}}
	}
	for _, evidence := range why.Joints {
		d.Joints = append(d.Joints, *newGuess(evidence))
	}
	return d
}

func newGuess(evidence clue.Evidence) *Guess {
	if evidence.Guess() == "" {
		return nil
	}
	g := &Guess{Name: evidence.Guess(), Score: hundredths(evidence.Score), Clues: []Clue{}}
	for _, sign := range evidence.Signs() {
		g.Clues = append(g.Clues, Clue{sign.Name, sign.Weight, math.Abs(sign.Weight) >= clue.Decisive})
	}
	return g
}

func hundredths(value float64) float64 { return math.Round(100*value) / 100 }
