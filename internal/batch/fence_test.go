package batch

import "testing"

func TestFences(t *testing.T) {
	tree := files{
		"p/docs/a.in": "a", "p/docs/a.out": "old", "p/docs/sub/b.in": "b", "p/out/sub": "-> ../../away",
		"away/c.in": "c", "away/c.out": "mine", "away/d.in": "d",
	}
	enter(t, tree)
	into, over := Batch{Output: "p/out"}, Batch{Overwrite: true}
	outputFenced, overwriteFenced := WithFences(t.Context(), Fences{Output: "p"}), WithFences(t.Context(), Fences{Overwrite: "p"})
	wantLines(t, run(outputFenced, shout, into, "p/docs"), "p/docs/a.in ok p/out/a.out", "p/docs/sub/b.in failed outside_project")
	wantLines(t, run(overwriteFenced, shout, over, "p/docs/a.in", "away"),
		"p/docs/a.in ok p/docs/a.out", "away/c.in failed outside_project", "away/d.in ok away/d.out")
	wantFiles(t, tree, files{"p/out/a.out": "A", "p/docs/a.out": "A", "away/d.out": "D"})
}

func TestAssetsStayInsideTheFence(t *testing.T) {
	tree := files{"p/a.in": "a", "p/a_assets": "-> ../away", "away/b.in": "b", "away/b_assets/old": ""}
	enter(t, tree)
	into, over := Batch{Output: "p/a.out"}, Batch{Overwrite: true}
	outputFenced, overwriteFenced := WithFences(t.Context(), Fences{Output: "p"}), WithFences(t.Context(), Fences{Overwrite: "p"})
	wantLines(t, run(outputFenced, illustrated, into, "p/a.in"), "p/a.in failed write_failed")
	wantLines(t, run(overwriteFenced, illustrated, over, "away/b.in"), "away/b.in failed outside_project")
	wantFiles(t, tree)
}
