package md2pdf

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/batch"
)

var exportFormats = []string{"html", "docx", "epub", "rtf"}

// exported is a file in a format other than PDF.
type exported struct {
	t        *testing.T
	to       string
	data     []byte
	messages []Message
}

func exportText(t *testing.T, markdown string, o Options) *exported {
	t.Helper()
	return exportFiles(t, o, filepath.Join(folderOf(t, map[string]string{"doc.md": markdown}), "doc.md"))
}

// exportFiles makes one file of several.
func exportFiles(t *testing.T, o Options, files ...string) *exported {
	t.Helper()
	if o.Engine == "" {
		o.Engine = engineOf(t)
	}
	p := shared
	if o.Browser != "" {
		p = newPrinter(o)
		defer p.Close()
	}
	c, err := newConverter(o, p)
	if err != nil {
		t.Fatal(err)
	}
	var inputs []batch.Document
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		inputs = append(inputs, batch.Document{Path: file, Data: data})
	}
	data, messages, err := c.convert(t.Context(), inputs...)
	if err != nil {
		t.Fatal(err)
	}
	return &exported{t: t, to: o.To, data: data, messages: messages}
}

func (e *exported) wantCodes(want ...string) {
	e.t.Helper()
	(&printed{t: e.t, messages: e.messages}).wantCodes(want...)
}

func (e *exported) save() string {
	return filepath.Join(folderOf(e.t, map[string]string{"out." + e.to: string(e.data)}), "out."+e.to)
}

// parts returns the files in an archive, and checks that those of XML are well formed.
func (e *exported) parts() map[string]string {
	e.t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(e.data), int64(len(e.data)))
	if err != nil {
		e.t.Fatal(err)
	}
	parts := map[string]string{}
	for _, member := range archive.File {
		file, err := member.Open()
		if err != nil {
			e.t.Fatal(err)
		}
		data, err := io.ReadAll(file)
		if parts[member.Name] = string(data); slices.Contains([]string{".xml", ".rels", ".xhtml", ".opf", ".svg"}, path.Ext(member.Name)) {
			for decoder := xml.NewDecoder(bytes.NewReader(data)); err == nil; {
				_, err = decoder.Token()
			}
		}
		if err != nil && !errors.Is(err, io.EOF) {
			e.t.Fatalf("%s: %v", member.Name, err)
		}
	}
	return parts
}

// source returns all the markup, whatever the format.
func (e *exported) source() string {
	e.t.Helper()
	if e.to == "html" || e.to == "rtf" {
		return string(e.data)
	}
	var all strings.Builder
	parts := e.parts()
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		if all.WriteString(name + "\n"); strings.HasPrefix(parts[name], "<?xml") || path.Ext(name) == ".css" {
			all.WriteString(parts[name])
		}
	}
	return all.String()
}

func pandoc(t *testing.T, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), "pandoc", append(args, "--wrap=none")...)
	command.Stderr = t.Output()
	out, err := command.Output()
	if err != nil {
		t.Fatalf("pandoc: %v; 'make test-tools' installs it", err)
	}
	return string(out)
}
