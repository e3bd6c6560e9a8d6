package ocr

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// program is the path of an installed program.
type program string

// ProgramError says that a program is not installed.
type ProgramError struct{ Name string }

func (e *ProgramError) Error() string {
	return fmt.Sprintf("OCR needs the program %s, which is not on the PATH; install it: %s", e.Name, installProgram(e.Name))
}

func installProgram(name string) string {
	switch {
	case runtime.GOOS == "darwin":
		return "brew install " + name
	case runtime.GOOS == "windows" && name == "tesseract":
		return "winget install UB-Mannheim.TesseractOCR"
	case runtime.GOOS == "windows":
		return "pip install " + name
	case name == "tesseract":
		return "sudo apt install tesseract-ocr"
	default:
		return "sudo apt install " + name
	}
}

func installLanguage(name string) string {
	switch {
	case runtime.GOOS == "darwin":
		return "brew install tesseract-lang"
	case runtime.GOOS == "windows":
		return "put " + name + ".traineddata in Tesseract's tessdata folder"
	case name != strings.ToLower(name):
		return "see apt search tesseract-ocr-script" // their packages go by other names
	default:
		return "sudo apt install tesseract-ocr-" + strings.ReplaceAll(name, "_", "-")
	}
}

func findProgram(name string) (program, error) {
	path, err := exec.LookPath(name)
	if err != nil {
		return "", &ProgramError{name}
	}
	return program(path), nil
}

// run returns what the program writes. It gets one thread, since pages run in
// parallel, and Tesseract's own threads then slow it many times over.
func (p program) run(ctx context.Context, input io.Reader, env []string, args ...string) ([]byte, error) {
	var output, complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, string(p), args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = input, &output, &complaints
	cmd.Env = append(append(os.Environ(), "OMP_THREAD_LIMIT=1"), env...)
	cmd.WaitDelay = 5 * time.Second
	err := runTied(cmd)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		said := strings.TrimSpace(complaints.String())
		if said = strings.TrimSpace(said[strings.LastIndexByte(said, '\n')+1:]); said != "" {
			err = fmt.Errorf("%w: %s", err, said)
		}
		return nil, fmt.Errorf("%s: %w", filepath.Base(string(p)), err)
	}
	return output.Bytes(), nil
}
