package pdf2md

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

type (
	// Batch says where results go and how a run behaves. See [conversion.Batch].
	Batch = conversion.Batch
	// Outcome is what became of one input. See [conversion.Outcome].
	Outcome = conversion.Outcome
	// Progress says how far a run is.
	Progress = conversion.Progress
	// Summary counts a run's outcomes.
	Summary = conversion.Summary
)

// ConvertAll converts files, folders and globs as the pdf2md command does.
// A document that fails is counted in the Summary and stops nothing. The error
// is for the run as a whole: wrong options, a cancelled context, or a stream
// or a report that cannot be written.
func ConvertAll(ctx context.Context, inputs []string, opts Options, b Batch) (Summary, error) {
	if err := opts.Validate(); err != nil {
		return Summary{}, err
	}
	from, _ := inputExtensions(opts.From) // validated
	return batch.Run(ctx, inputs, batch.Converter{
		From:      from,
		To:        outputs[opts.To].extension,
		Separator: outputs[opts.To].separator,
		Assets:    opts.Images == ImagesExtract,
		MaxSize:   limit.Size(opts.MaxSize),
		ReadsLate: true,
		Convert: func(ctx context.Context, in batch.Document) ([]byte, []Message, error) {
			_, name := filepath.Split(in.Path)
			var result *Result
			err := in.Unlock(opts.Password, func(password string) (err error) {
				unlocked := opts
				unlocked.Password, unlocked.AssetsDir = password, in.AssetsDir
				result, err = convertDocument(ctx, name, in, unlocked)
				return err
			})
			if err != nil {
				return nil, nil, err
			}
			in.SetStats(result.Stats)
			in.SetAssets(result.Assets)
			return result.Output, result.Messages, nil
		},
	}, b)
}

// inputKinds gives the extensions of each kind of file.
var inputKinds = []struct{ name, extensions string }{
	{"pdf", ".pdf"}, {"epub", ".epub"}, {"xps", ".xps .oxps"}, {"mobi", ".mobi .prc"}, {"fb2", ".fb2"}, {"docx", ".docx"},
	{"image", ".png .jpg .jpeg .tif .tiff .gif .bmp .jp2"},
}

func inputExtensions(from string) ([]string, error) {
	var extensions []string
	for name := range strings.SplitSeq(cmp.Or(from, "pdf"), ",") {
		name, before := strings.ToLower(strings.TrimSpace(name)), len(extensions)
		for _, kind := range inputKinds {
			if name == kind.name || name == "all" {
				extensions = append(extensions, strings.Fields(kind.extensions)...)
			}
		}
		if len(extensions) == before {
			return nil, diag.Errorf(diag.Usage, "unknown kind of input %q; use pdf, epub, xps, mobi, fb2, docx, image or all", name)
		}
	}
	return extensions, nil
}
