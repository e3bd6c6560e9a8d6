package batch

import (
	"context"
	"maps"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// illustrate makes an asset of each word, and a result that names their folder.
// It calls step first.
func illustrate(step func()) Converter {
	return Converter{From: []string{".in"}, To: ".out", Assets: true,
		Convert: func(_ context.Context, doc Document) ([]byte, []diag.Message, error) {
			step()
			var assets []Asset
			for word := range strings.FieldsSeq(string(doc.Data)) {
				assets = append(assets, NewAsset("p", ".png", []byte(word)))
			}
			doc.SetAssets(assets)
			return []byte(doc.AssetsDir), nil, nil
		}}
}

func assetPath(folder, word string) string {
	return folder + "/" + NewAsset("p", ".png", []byte(word)).Name
}

// result is the files of an output NAME.out with one asset.
func result(name, word string) files {
	return files{name + ".out": name + "_assets", assetPath(name+"_assets", word): word}
}

func TestAssetsFollowTheirOutput(t *testing.T) {
	mine := files{"a_assets/notes.txt": "mine", assetPath("a_assets", "edited"): "mine"}
	for name, c := range map[string]struct {
		batch      Batch
		kept, gone files
		want       files
	}{
		"a new name":            {want: result("a", "cat")},
		"the file is taken":     {kept: files{"a.out": "mine"}, want: result("a_1", "cat")},
		"the folder is taken":   {kept: mine, want: result("a_1", "cat")},
		"overwrite":             {batch: Batch{Overwrite: true}, kept: mine, gone: result("a", "dog"), want: result("a", "cat")},
		"a given file":          {batch: Batch{Output: "a.out"}, kept: mine, gone: result("a", "dog"), want: result("a", "cat")},
		"skip":                  {batch: Batch{SkipExisting: true}, kept: result("a", "dog")},
		"resume":                {batch: Batch{SkipExisting: true}, kept: files{assetPath("a_assets", "dog"): "dog"}, want: result("a", "cat")},
		"a link is not entered": {batch: Batch{Overwrite: true}, kept: files{"a_assets": "-> b", "b/x": "mine"}, want: result("a_1", "cat")},
		"a file is in the way":  {batch: Batch{Output: "a.out"}, kept: files{"a_assets": "mine", "a.out": "old"}},
		"the output fails":      {batch: Batch{Output: "a.out"}, kept: files{"a.out": "-> a.in/x"}},
	} {
		t.Run(name, func(t *testing.T) {
			input := files{"a.in": "cat"}
			tree := maps.Clone(input)
			maps.Copy(tree, c.kept)
			maps.Copy(tree, c.gone)
			enter(t, tree)
			run(t.Context(), illustrate(func() {}), c.batch, "a.in")
			wantFiles(t, input, c.kept, c.want)
		})
	}
}

func TestAssetsWhenAnotherProcessTakesTheName(t *testing.T) {
	for _, taken := range []string{"a.out", "a_assets"} {
		t.Run(taken, func(t *testing.T) {
			enter(t, files{"a.in": "cat"})
			rival := sync.OnceFunc(func() { must(t, os.WriteFile(taken, []byte("theirs"), 0o644)) })
			run(t.Context(), illustrate(rival), Batch{}, "a.in")
			wantFiles(t, files{"a.in": "cat", taken: "theirs"}, result("a_1", "cat"))
		})
	}
}

func TestAssetsOfAStreamGoToTheWorkingDirectory(t *testing.T) {
	inputs := files{"x/a.in": "cat", "y/a.in": "dog"}
	enter(t, inputs)
	var out strings.Builder
	_, err := Run(t.Context(), []string{"x/a.in", "y/a.in", "-"}, illustrate(func() {}), Batch{Output: "-", Stdin: strings.NewReader("eel"), Stdout: &out})
	must(t, err)
	if out.String() != "a_assetsa_1_assetsstdin_assets" {
		t.Errorf("the stream has %q", &out)
	}
	wantFiles(t, inputs, files{assetPath("a_assets", "cat"): "cat", assetPath("a_1_assets", "dog"): "dog", assetPath("stdin_assets", "eel"): "eel"})
}
