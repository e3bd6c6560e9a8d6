//go:build release

// Command release writes what is installed beside the binary: man pages,
// completions and other people's licences. make share runs it.
package main

import (
	"context"
	"errors"
	"log"
	"os"
	"path/filepath"

	"github.com/mdbridge/mdbridge/cmd"
	"github.com/mdbridge/mdbridge/internal/release/manual"
	"github.com/mdbridge/mdbridge/internal/release/notices"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage, at the top of the checkout: go run -tags release ./internal/release FOLDER")
	}
	if err := write(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func write(folder string) error {
	text, err := notices.Collect(context.Background(), ".")
	if err != nil {
		return err
	}
	return errors.Join(
		manual.WriteCompletions(cmd.Root(), filepath.Join(folder, "completions")),
		manual.WritePages(cmd.Root(), filepath.Join(folder, "man")),
		os.WriteFile(filepath.Join(folder, "NOTICES.txt"), []byte(text), 0o644),
	)
}
