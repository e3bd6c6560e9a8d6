package recognise

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"time"
)

// EngineStamps changes when the OCR engine or its data for a language is
// replaced. Asking for its version would take longer than most conversions.
func EngineStamps(opts Options) []string {
	if opts.Mode == "" {
		return nil
	}
	var paths, stamps []string
	for _, program := range []string{"tesseract", opts.Engine} {
		path, _ := exec.LookPath(program) // a file that needs no OCR converts without it
		paths = append(paths, path)
	}
	for language := range strings.SplitSeq(cmp.Or(opts.Languages, "eng"), "+") {
		paths = append(paths, filepath.Join(languageFolder(), language+".traineddata"))
	}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			stamps = append(stamps, fmt.Sprint(info.Size(), info.ModTime().Unix()))
		}
	}
	return stamps
}

// languageFolder is where Tesseract has its data. Since version 5, it says so in quotes.
var languageFolder = sync.OnceValue(func() string {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	listing, _ := exec.CommandContext(ctx, "tesseract", "--list-langs").Output() // OCR will report a failure
	if parts := strings.Split(string(listing), `"`); len(parts) > 2 {
		return parts[1]
	}
	return os.Getenv("TESSDATA_PREFIX")
})
