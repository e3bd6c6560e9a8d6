package layout

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
	"github.com/mdbridge/mdbridge/pdf2md/internal/render"
)

var (
	caption = pagetest.Sized(body, 7)
	ink     = &page.Style{Font: "Hand", Size: 10, Color: 0x000080}
)

// formPage draws forms.
type formPage struct{ *pagetest.Page }

func newForm() formPage { return formPage{pagetest.New()} }

func (p formPage) box(x, y, width, height float64) {
	p.Rule(x, y, x+width, y).Rule(x+width, y, x+width, y+height).Rule(x, y+height, x+width, y+height).Rule(x, y, x, y+height)
}

// field draws a box with a small label in its corner, and a value's lines below that.
func (p formPage) field(x, y, width, height float64, label string, value ...string) {
	p.box(x, y, width, height)
	p.Text(x+3, y+8, caption, label).Text(x+5, y+21, body, value...)
}

// grid draws a table whose first row has small heads.
func (p formPage) grid(x, y, width float64, style *page.Style, rows ...[]string) {
	for i, row := range rows {
		for j, cell := range row {
			left, top := x+width*float64(j), y+16*float64(i)
			if p.box(left, top, width, 16); i == 0 {
				p.Text(left+3, top+11, caption, cell)
			} else {
				p.Text(left+3, top+11, style, cell)
			}
		}
	}
}

// led draws a label, and dots up to a place.
func (p formPage) led(x, y, end float64, label string) {
	p.Text(x, y, body, label)
	p.Text(p.X+3, y, body, strings.Repeat(".", int(end-p.X-3)/5))
}

// permit returns a form with three filled boxes, 400 wide from 72, that ends at 160.
func permit() formPage {
	p := newForm()
	p.field(72, 100, 250, 30, "Holder", "Ann Lee")
	p.field(322, 100, 150, 30, "Permit no", "77-1")
	p.field(72, 130, 400, 30, "Vessel", "Kittiwake")
	return p
}

func (p formPage) expect(t *testing.T, blocks ...string) {
	t.Helper()
	of(p.Page).expect(t, blocks...)
}

func (p formPage) expectNoField(t *testing.T) {
	t.Helper()
	for _, found := range of(p.Page).analyze(t).Pages[0].Regions {
		if found.Kind == Field {
			t.Fatalf("there is a field at %v", found.Box)
		}
	}
}

const permitFields = "Holder: Ann Lee\n\nPermit no: 77-1\n\nVessel: Kittiwake"

func TestFormOfLabelledBoxes(t *testing.T) {
	p := newForm()
	p.Text(72, 80, huge, "Mooring permit")
	p.field(72, 100, 200, 60, "Holder", "Ann Lee", "4 Quay Street")
	p.field(272, 100, 200, 30, "Permit no", "77-1")
	p.field(272, 130, 90, 30, "Berth")
	p.field(362, 130, 110, 30, "Fee", "$ 310")
	p.expect(t, "# Mooring permit", "Holder: Ann Lee\\\n4 Quay Street", "Permit no: 77-1", "Berth", "Fee: $ 310")
}

func TestValuesDrawnAfterTheForm(t *testing.T) {
	p := newForm()
	for i, label := range []string{"Holder", "Vessel", "Berth", "Signed"} {
		p.field(72+float64(i%2*200), 100+float64(i/2*30), 200, 30, label)
	}
	p.Text(72, 200, caption, "Keep this copy.")
	for i, value := range []string{"Ann Lee", "Kittiwake", "North 4"} {
		p.Text(77+float64(i%2*200), 121+float64(i/2*30), pagetest.Sized(ink, 7), value)
	}
	p.expect(t, "Holder: Ann Lee", "Vessel: Kittiwake", "Berth: North 4", "Signed", "Keep this copy.")
}

func TestTwoLabelsInOneBox(t *testing.T) {
	p := permit()
	p.field(72, 160, 400, 30, "Town", "Whitby")
	p.Text(300, 168, caption, "Postcode").Text(302, 181, body, "YO21 3PU")
	p.expect(t, permitFields, "Town: Whitby", "Postcode: YO21 3PU")
}

func TestValueInACombFollowsTheLabelBesideIt(t *testing.T) {
	p := permit()
	p.box(72, 160, 400, 40)
	p.Text(75, 170, caption, "Refunds are paid at the end of the season.").Text(75, 190, caption, "Account")
	for i, digit := range "4071" {
		x := 110 + 18*float64(i)
		p.Rule(x, 182, x, 194).Rule(x, 194, x+18, 194).Text(x+6, 191, mono, string(digit))
	}
	p.expect(t, permitFields, "Refunds are paid at the end of the season.", "Account: 4071")
}

func TestNumberedBoxesAreReadByNumber(t *testing.T) {
	p := newForm()
	p.field(72, 100, 150, 30, "1 Wages", "900")
	p.field(72, 130, 150, 30, "2 Tips", "40")
	p.field(222, 100, 150, 30, "3 Tax", "180")
	p.field(222, 130, 150, 30, "10 Dues", "5")
	p.expect(t, "1 Wages: 900", "2 Tips: 40", "3 Tax: 180", "10 Dues: 5")
}

func TestBlankFormOfUnevenBoxes(t *testing.T) {
	p := newForm()
	labels := []string{"Holder", "Vessel", "Length", "Berth", "From", "Until"}
	for i, split := range []float64{250, 120, 300} {
		p.field(72, 100+30*float64(i), split, 30, labels[2*i])
		p.field(72+split, 100+30*float64(i), 400-split, 30, labels[2*i+1])
	}
	p.expect(t, labels...)
}

func TestBlankFormWithColons(t *testing.T) {
	p := newForm()
	labels := []string{"Holder:", "Vessel:", "Length:", "Berth:", "From:", "Until:", "Fee:", "Paid:", "Desk:"}
	p.grid(72, 100, 130, caption, labels[:3], labels[3:6], labels[6:])
	p.expect(t, labels...)
}

func TestFewBoxesFurtherDownAForm(t *testing.T) {
	p := permit()
	p.field(72, 400, 250, 30, "Signed", "A. Lee")
	p.field(322, 400, 150, 30, "Date", "1 May")
	p.field(72, 430, 100, 30, "Desk")
	p.field(172, 430, 300, 30, "Remarks")
	p.expect(t, permitFields, "Signed: A. Lee", "Date: 1 May", "Desk", "Remarks")
}

func TestBoxesOfADrawingAreNoForm(t *testing.T) {
	p := permit()
	p.Plot(page.Rect{X0: 80, Y0: 104, X1: 460, Y1: 158}, 40)
	p.expectNoField(t)
}

func TestBoxesThatStandApart(t *testing.T) {
	p := newForm()
	for i, pair := range [][2]string{{"First name", "Ann"}, {"Surname", "Lee"}, {"Town", "Whitby"}, {"County", "Yorkshire"}} {
		x, y := 72+float64(i%2*220), 100+float64(i/2*44)
		p.box(x, y, 200, 20)
		p.Text(x, y-4, body, pair[0]).Text(x+5, y+14, body, pair[1])
	}
	p.expect(t, "First name: Ann", "Surname: Lee", "Town: Whitby", "County: Yorkshire")
}

func TestSectionBarOfAForm(t *testing.T) {
	p := permit()
	p.Shade(page.Rect{X0: 72, Y0: 160, X1: 472, Y1: 174}).Text(76, 170, caption, "Payment")
	p.field(72, 174, 100, 30, "Fee", "310")
	p.field(172, 174, 150, 30, "Paid on", "1 May")
	p.field(322, 174, 150, 30, "Desk", "North")
	p.expect(t, permitFields, "# Payment", "Fee: 310", "Paid on: 1 May", "Desk: North")
}

func TestTablesInsideAForm(t *testing.T) {
	for name, style := range map[string]*page.Style{"typed": body, "set like the labels": caption} {
		t.Run(name, func(t *testing.T) {
			p := permit()
			p.grid(72, 160, 200, style, []string{"Crew", "Rank"}, []string{"Ann", "Skipper"}, []string{"Ben", "Mate"})
			p.expect(t, permitFields, "| Crew | Rank    |\n| ---- | ------- |\n| Ann  | Skipper |\n| Ben  | Mate    |")
		})
	}
}

func TestCheckBoxesOfAForm(t *testing.T) {
	draw := func(boxOffset, labelOffset float64) formPage {
		p := permit()
		p.field(72, 160, 400, 30, "Rig")
		for i, label := range []string{"Sail", "Oars", "Both"} {
			x := 100 + 38*float64(i)
			p.box(x+boxOffset, 174, 9, 9)
			p.Text(x+labelOffset, 181, caption, label)
		}
		p.Text(102+boxOffset, 182, mono, "X")
		p.Shapes = append(p.Shapes, page.Shape{Box: page.Rect{X0: 177 + boxOffset, Y0: 175, X1: 184 + boxOffset, Y1: 182}})
		return p
	}
	draw(0, 12).expect(t, permitFields, "Rig", "- [x] Sail\n- [ ] Oars\n- [x] Both")
	draw(17, 0).expect(t, permitFields, "Rig", "Sail [x]", "Oars [ ]", "Both [x]")
}

func TestTickTakesTheHeadOfItsColumn(t *testing.T) {
	p := permit()
	p.Text(434, 171, bold, "Yes").Text(457, 171, bold, "No")
	for i, question := range []string{"", "Is she insured?", "Does she carry fuel?"} {
		y := 160 + 16*float64(i)
		p.box(72, y, 360, 16)
		p.box(432, y, 20, 16)
		p.box(452, y, 20, 16)
		p.Text(75, y+11, caption, question)
	}
	p.Text(438, 188, mono, "X").Text(458, 204, mono, "X")
	p.expect(t, permitFields, "**Yes**", "**No**", "Is she insured? [x] Yes", "Does she carry fuel? [x] No")
}

var levies = [][2]string{{"Harbour dues", "1,200."}, {"Pilotage", ""}, {"Towage", "310."}, {"Total", "1,510."}}

func TestLedLinesThatRepeatTheirNumbers(t *testing.T) {
	p := newForm()
	for i, levy := range levies {
		y, number := 100+18*float64(i), fmt.Sprint(i+1)
		p.Text(72, y, body, number).Text(420, y, body, number).Text(480, y, mono, levy[1]).Rule(435, y+3, 520, y+3)
		p.led(92, y, 405, levy[0])
	}
	p.expect(t, "1 Harbour dues 1 1,200.", "2 Pilotage 2", "3 Towage 3 310.", "4 Total 4 1,510.")
}

func TestLeadersThatRunToBoxes(t *testing.T) {
	p := newForm()
	p.Text(72, 88, body, "1").Text(92, 88, body, "Dues for every day on which the vessel lay in the inner")
	for i, levy := range levies {
		y := 100 + 24*float64(i)
		if p.box(430, y-12, 90, 17); i == 0 {
			levy[0] = "harbour"
		} else {
			p.Text(72, y, body, fmt.Sprint(i+1))
		}
		p.Text(480, y-1, body, levy[1])
		p.led(92, y, 420, levy[0])
	}
	p.expect(t, "1 Dues for every day on which the vessel lay in the inner harbour 1,200.", "2 Pilotage", "3 Towage 310.", "4 Total 1,510.")
}

func TestLeadersThatRunToTypedValues(t *testing.T) {
	p := newForm()
	for i, levy := range levies {
		p.led(72, 100+18*float64(i), 400, levy[0])
		p.Text(420, 100+18*float64(i), mono, levy[1])
	}
	p.expect(t, "Harbour dues: 1,200.", "Pilotage", "Towage: 310.", "Total: 1,510.")
}

func TestLeadersToSeveralColumnsAreATable(t *testing.T) {
	p := newForm()
	p.Text(420, 82, bold, "2030").Text(490, 82, bold, "2031")
	for i, levy := range levies {
		y := 100 + 18*float64(i)
		p.led(72, y, 400, levy[0])
		p.box(410, y-12, 70, 18)
		p.box(480, y-12, 70, 18)
		p.Text(420, y, body, fmt.Sprint(1100+i)).Text(490, y, body, fmt.Sprint(2200+i))
	}
	if got := string(render.Markdown(of(p.Page).analyze(t).Document, render.Options{})); !regexp.MustCompile(`\| +1102 \| +2202 \|`).MatchString(got) {
		t.Errorf("no table in:\n%s", got)
	}
}

func TestRuledContentsAreNoForm(t *testing.T) {
	p := newForm()
	for i, levy := range levies {
		y := 100 + 24*float64(i)
		p.led(72, y, 420, fmt.Sprint(i+1, " ", levy[0]))
		p.box(430, y-12, 30, 17)
		p.Text(440, y, body, fmt.Sprint(5+4*i))
	}
	p.expectNoField(t)
}

func TestDateTypedOverThreeBlanks(t *testing.T) {
	p := newForm()
	p.Text(72, 100, body, "Date: ____/____/______").Text(104, 98, mono, "04  11  2031")
	p.expect(t, "Date: 04/11/2031")
}

func TestValuesTypedOverBlanks(t *testing.T) {
	for _, blank := range []string{strings.Repeat("_", 30), strings.Repeat(".", 30)} {
		for _, rise := range []float64{0, 1, 3} {
			t.Run(fmt.Sprint(blank[:1], rise), func(t *testing.T) {
				p := newForm()
				p.Text(72, 100, body, "Vessel: "+blank).Text(72, 126, body, "Berth:"+blank).Text(72, 152, body, "I, "+blank+", agree to the terms.")
				p.Text(120, 100-rise, mono, "Kittiwake").Text(120, 126-rise, mono, "North 4").Text(100, 152-rise, mono, "Ann Lee")
				p.expect(t, "Vessel: Kittiwake", "Berth: North 4", "I, Ann Lee, agree to the terms.")
			})
		}
	}
}

func TestValuesTypedOnRules(t *testing.T) {
	p := newForm()
	p.Text(72, 100, body, "Vessel").Rule(110, 101, 300, 101).Text(72, 126, body, "Berth").Rule(110, 127, 300, 127)
	p.Text(150, 96, mono, "Kittiwake").Text(150, 122, mono, "North 4")
	p.expect(t, "Vessel Kittiwake", "Berth North 4")
}

func TestUnderlinedTextBesideALineFillsNoBlank(t *testing.T) {
	p := formPage{prose()}
	p.Text(72, 300, body, "Run").Text(130, 298, mono, "make install").Rule(130, 300, 202, 300)
	p.expect(t, river, "Run `make install`")
}

// Analyze checks that each glyph has one owner.
func TestRandomFormsKeepEveryGlyph(t *testing.T) {
	words := []string{"Name", "Total due:", "7", "2a", "X", "$", ".", "1,200", "☐", "☒", "Fee......", "To:____,", "(see notes)", "Yes", "b"}
	styles := []*page.Style{caption, caption, body, mono, ink, large}
	for seed := range uint64(200) {
		random, p := rand.New(rand.NewPCG(seed, 0)), permit()
		for range 25 {
			p.box(72+16*float64(random.IntN(20)), 160+16*float64(random.IntN(10)), 16*float64(1+random.IntN(5)), 16*float64(1+random.IntN(2)))
		}
		for range 60 {
			p.Text(72+380*random.Float64(), 165+170*random.Float64(), styles[random.IntN(len(styles))], words[random.IntN(len(words))])
		}
		of(p.Page).analyze(t)
	}
}
