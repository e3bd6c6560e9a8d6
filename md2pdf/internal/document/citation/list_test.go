package citation

import (
	"slices"
	"testing"
)

const shelf = `
@book{walls, author={Okoro, Nneka}, title={Green Walls}, publisher={Fern Press}, address={Leeds}, edition=2, year=2019}
@article{tides, author={Jean-Paul Émond and Bo Berg}, title={Why Tides?}, journal={Shore}, volume=7, number=2, pages={3--9}, year=2020, doi={10.1/x}}
@incollection{roofs, author={Okoro, Nneka}, title={Roofs}, booktitle={Towns}, editor={Ana Lima}, pages=5, publisher={Fern Press}, year=2019}
@phdthesis{silt, author={A Ash and B Birch and C Cedar and D Dock}, title={Silt}, school={Hull}}
@misc{map, title={The Map}, url={javascript:x}, year=2001}`

func listOf(t *testing.T, style Style) (*List, func(key string) Cite) {
	t.Helper()
	works, err := Read("shelf.bib", shelf)
	if err != nil {
		t.Fatal(err)
	}
	list := NewList(works, style, Terms{Language: "en", And: "and", NoDate: "n.d."})
	return list, func(key string) Cite {
		if at := slices.IndexFunc(list.Entries, func(e *Entry) bool { return e.Key == key }); at >= 0 {
			return Cite{Entry: list.Entries[at]}
		}
		return Cite{Typed: "@" + key}
	}
}

func TestReferences(t *testing.T) {
	const doi = ` <a href="https://doi.org/10.1/x">https://doi.org/10.1/x</a>.`
	for style, want := range map[Style][]string{
		AuthorDate: {
			"Ash, A, B Birch, C Cedar, and D Dock. n.d. “Silt.” PhD thesis. Hull.",
			"Émond, Jean-Paul, and Bo Berg. 2020. “Why Tides?” <i>Shore</i> 7 (2): 3–9." + doi,
			"Okoro, Nneka. 2019a. <i>Green Walls</i>. 2nd ed. Leeds: Fern Press.",
			"Okoro, Nneka. 2019b. “Roofs.” In <i>Towns</i>, edited by Ana Lima, 5. Fern Press.",
			"“The Map.” 2001. javascript:x.",
		},
		Numeric: {
			"N. Okoro, <i>Green Walls</i>. 2nd ed., Leeds: Fern Press, 2019.",
			"J.-P. Émond and B. Berg, “Why Tides?” <i>Shore</i>, vol. 7, no. 2, pp. 3–9, 2020." + doi,
			"N. Okoro, “Roofs,” in <i>Towns</i>, A. Lima, ed., Fern Press, 2019, p. 5.",
			"A. Ash, B. Birch, C. Cedar, and D. Dock, “Silt,” PhD thesis, Hull.",
			"“The Map,” 2001. javascript:x.",
		},
	} {
		list, _ := listOf(t, style)
		if len(list.Entries) != len(want) {
			t.Fatalf("%v: got %d entries, want %d", style, len(list.Entries), len(want))
		}
		for i, entry := range list.Entries {
			if got := list.Reference(entry); got != want[i] {
				t.Errorf("%v:\n got %s\nwant %s", style, got, want[i])
			}
		}
	}
}

func TestCitations(t *testing.T) {
	for style, want := range map[Style][]string{
		AuthorDate: {
			"(see Émond and Berg 2020, p. 4; @lost)", "(Okoro 2019a, 2019b; “The Map” 2001; Émond and Berg 2020)", "Ash et al. (n.d.)",
		},
		Numeric: {"[see 2, p. 4; @lost]", "[1–3, 5]", "Ash et al. [4]"},
	} {
		list, cite := listOf(t, style)
		worded := cite("tides")
		worded.Prefix, worded.Suffix = "see", ", p. 4"
		for i, got := range []string{
			list.Parenthetical([]Cite{worded, cite("lost")}),
			list.Parenthetical([]Cite{cite("walls"), cite("roofs"), cite("map"), cite("tides")}),
			list.Narrative([]Cite{cite("silt")}),
		} {
			if plain(got) != want[i] {
				t.Errorf("%v: got %s, want %s", style, plain(got), want[i])
			}
		}
	}
}

func TestTheNearestStyle(t *testing.T) {
	for _, c := range []struct {
		name, text string
		style      Style
		exact      bool
	}{
		{"styles/IEEE.csl", "", Numeric, true},
		{"https://www.zotero.org/styles/chicago-author-date", "", AuthorDate, true},
		{"apa.csl", "", AuthorDate, false},
		{"vancouver.csl", "", Numeric, false},
		{"house.csl", `<category citation-format="numeric"/>`, Numeric, false},
	} {
		if style, exact := StyleFor(c.name, c.text); style != c.style || exact != c.exact {
			t.Errorf("%s: got %v, %v", c.name, style, exact)
		}
	}
}
