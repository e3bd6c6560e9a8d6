package region

import (
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// float is content that a line such as "Table 1" names.
type float struct{}

func (float) IsFloat() bool              { return true }
func (float) IsNamedBy(line string) bool { return strings.HasPrefix(line, "Table") }

func read(p *pagetest.Page) *feature.Page {
	return &feature.Page{Sheet: *new(text.Reader).Read(&p.Page), Em: 10}
}

func wordsOf(lines []*text.Line) string {
	var words []string
	for _, l := range lines {
		words = append(words, l.String())
	}
	return strings.Join(words, " ")
}

// claiming returns a detector that offers, with a score, whichever of some lines are on the page.
func claiming(score float64, wanted string) Detector {
	return func(p *feature.Page) []*Proposal {
		lines := slices.DeleteFunc(slices.Clone(p.Lines), func(l *text.Line) bool { return !slices.Contains(strings.Fields(wanted), l.String()) })
		if len(lines) == 0 {
			return nil
		}
		return []*Proposal{{Evidence: clue.Evidence{Score: score}, Box: feature.Bounds(lines), Lines: lines, Content: float{}}}
	}
}

func TestResolve(t *testing.T) {
	p := read(pagetest.New().Text(72, 100, pagetest.Body, "a", "b", "c", "d"))
	fixed := func(score float64, wanted string) Detector { return Fixed(claiming(score, wanted)(p)) }
	onArt := func(p *feature.Page) []*Proposal {
		if len(p.Taken) > 0 {
			return nil
		}
		return []*Proposal{{Evidence: clue.Evidence{Score: 9}, Box: p.Lines[0].Box, ClaimsArt: true, Content: float{}}}
	}
	handsBack := func(p *feature.Page) []*Proposal {
		offered := claiming(1, "d")(p)
		offered[0].Returned = read(pagetest.New().Text(72, 50, pagetest.Body, "e")).Lines
		return offered
	}
	for name, c := range map[string]struct {
		detectors []Detector
		// want has each chosen region in brackets, and then the plain text.
		want string
	}{
		"plain text wins a tie":             {[]Detector{claiming(0, "a b")}, "a b c d"},
		"the strongest is chosen first":     {[]Detector{claiming(1, "a"), claiming(2, "c")}, "[c] [a] b d"},
		"the earlier detector wins a tie":   {[]Detector{claiming(1, "a b"), claiming(1, "b")}, "[a b] c d"},
		"a loser is asked about the rest":   {[]Detector{claiming(1, "a b c"), claiming(2, "c d")}, "[c d] [a b] "},
		"a fixed proposal loses as a whole": {[]Detector{fixed(1, "a b c"), claiming(2, "c")}, "[c] a b d"},
		"a certain one cannot lose":         {[]Detector{fixed(clue.Decisive, "a b"), fixed(2*clue.Decisive, "b c")}, "[a b] c d"},
		"a table's art is no figure":        {[]Detector{onArt, claiming(1, "a b")}, "[a b] c d"},
		"returned lines are plain text":     {[]Detector{handsBack}, "[d] e a b c"},
	} {
		outcome, got := Resolve(p, c.detectors...), ""
		for _, chosen := range outcome.Chosen {
			got += "[" + wordsOf(chosen.Lines) + "] "
		}
		if got += wordsOf(outcome.Plain); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestADetectorThatKeepsLosingIsGivenUp(t *testing.T) {
	p, asked := read(pagetest.New().Text(72, 100, pagetest.Body, "a")), 0
	Resolve(p, claiming(2, "a"), func(*feature.Page) []*Proposal {
		asked++
		return claiming(1, "a")(p)
	})
	if asked != maxAskings {
		t.Errorf("it was asked %d times", asked)
	}
}

func TestCaptionsJoinTheirFloats(t *testing.T) {
	for name, c := range map[string]struct {
		x, y  float64
		lines []string
		want  int // how many of the lines are the caption
	}{
		"above":              {100, 178, []string{"Table 1: Floods", "of the year"}, 2},
		"below":              {100, 320, []string{"Table 1: Floods", "of the year"}, 2},
		"a centred title":    {185, 190, []string{"Floods"}, 1},
		"a centred sentence": {185, 190, []string{"It rose."}, 0},
		"other text":         {100, 190, []string{"Floods"}, 0},
		"too far above":      {100, 150, []string{"Table 1: Floods"}, 0},
		"too long":           {100, 320, []string{"Table 1", "b", "c", "d", "e"}, 0},
	} {
		outcome := Resolve(read(pagetest.New().Text(c.x, c.y, pagetest.Body, c.lines...)), Fixed([]*Proposal{
			{Evidence: clue.Evidence{Score: 1}, Box: page.Rect{X0: 100, Y0: 200, X1: 300, Y1: 300}, Content: float{}},
		}))
		if caption := outcome.Chosen[0].Caption; len(caption) != c.want || len(outcome.Plain) != len(c.lines)-c.want {
			t.Errorf("%s: got the caption %q and the text %q", name, wordsOf(caption), wordsOf(outcome.Plain))
		}
	}
}
