// Package resource reads all that a document uses besides its own text:
// images, stylesheets and fonts. Nothing else in md2pdf opens a file or an
// address that a document names, so the root and the network rule hold here.
package resource

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"mime"
	"net/http"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
)

// A file travels to the browser in one message, which may hold 100 MB of Base64.
const maxBytes = 64 << 20

// Asset is a file that the page needs.
type Asset struct {
	ContentType string
	Data        []byte
}

// Assets maps an address in the page to its file. The address comes from the
// content, so it tells no local path, and a browser may cache it for ever.
type Assets map[string]Asset

// Loader reads what one file refers to.
type Loader struct {
	Assets      Assets
	AllowRemote bool
	// Folder is where relative references start; it is absolute.
	Folder string
	// Roots are the folders that may be read; the first is what "/" means.
	Roots []string
	// OnRead, if set, hears of each file before it is read, also of a missing one.
	OnRead func(file string)

	remoteBase *url.URL // of a fetched stylesheet
	fetched    map[string]*download
}

// Embed reads a reference, and returns its address among the assets.
func (l Loader) Embed(ctx context.Context, reference string) (string, error) {
	reference = strings.TrimSpace(reference)
	if strings.HasPrefix(reference, "#") || strings.HasPrefix(strings.ToLower(reference), "data:") {
		return reference, nil
	}
	asset, _, err := l.load(ctx, reference)
	if err != nil {
		return "", err
	}
	return l.add(asset), nil
}

func (l Loader) add(asset Asset) string {
	hash := sha256.Sum256(append([]byte(asset.ContentType), asset.Data...))
	address := fmt.Sprintf("/assets/%x", hash[:16])
	l.Assets[address] = asset
	return address
}

// load also returns the loader for what the file refers to in its turn.
func (l Loader) load(ctx context.Context, reference string) (Asset, Loader, error) {
	if address := l.remote(reference); address != nil {
		asset, err := l.fetch(ctx, address)
		l.remoteBase = address
		return asset, l, err
	}
	file := l.Locate(reference)
	data, err := l.Read(file)
	l.Folder = filepath.Dir(file)
	return Asset{ContentType: contentType(file, data), Data: data}, l, err
}

func contentType(name string, data []byte) string {
	if strings.EqualFold(path.Ext(name), ".svg") {
		return "image/svg+xml"
	}
	sniffed, _, _ := mime.ParseMediaType(http.DetectContentType(data))
	return sniffed
}

// Locate returns the file that a local reference means, whether or not it may be read.
func (l Loader) Locate(reference string) string {
	reference = strings.TrimPrefix(reference, "file://")
	// An address has escapes and may have a query, but a name may also hold % or #.
	bare, _, _ := strings.Cut(strings.ReplaceAll(reference, "?", "#"), "#")
	var candidates []string
	for _, name := range []string{Unescape(bare), Unescape(reference), reference} {
		name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
		if filepath.IsAbs(name) || strings.HasPrefix(name, string(filepath.Separator)) {
			candidates = append(candidates, filepath.Clean(name), filepath.Join(l.Roots[0], name))
		} else {
			candidates = append(candidates, filepath.Join(l.Folder, name))
		}
	}
	for _, file := range candidates {
		if l.lookUp(file) != nil {
			return file
		}
	}
	return candidates[0]
}

// Unescape undoes the escapes of an address, unless it has a % that starts none.
func Unescape(reference string) string {
	if plain, err := url.PathUnescape(reference); err == nil {
		return plain
	}
	return reference
}

// Stat describes a file under a root.
func (l Loader) Stat(file string) (fs.FileInfo, error) {
	root, name, err := l.confine(file)
	if err != nil {
		return nil, err
	}
	info, err := os.Stat(filepath.Join(root, name))
	return info, unreadable(err)
}

// Read returns a regular file under a root.
func (l Loader) Read(file string) ([]byte, error) {
	if l.OnRead != nil {
		l.OnRead(file)
	}
	root, name, err := l.confine(file)
	if err != nil {
		return nil, err
	}
	// Opening a pipe or a device could wait for ever.
	if info, err := os.Stat(filepath.Join(root, name)); err != nil {
		return nil, unreadable(err)
	} else if !info.Mode().IsRegular() {
		return nil, diag.Errorf(conversion.CodeMissingFile, "it is not a regular file")
	}
	opened, err := os.OpenInRoot(root, name)
	if err != nil {
		return nil, unreadable(err)
	}
	defer func() { _ = opened.Close() }()
	data, err := readLimited(opened)
	return data, unreadable(err)
}

// ReadText returns a text file under a root, as UTF-8 with plain line feeds.
func (l Loader) ReadText(file string) (string, error) {
	data, err := l.Read(file)
	if err != nil {
		return "", err
	}
	text, _, err := source.Decode(data)
	return text, err
}

func readLimited(reader io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(reader, maxBytes+1))
	if len(data) > maxBytes {
		return nil, fmt.Errorf("it is larger than %d MB", maxBytes>>20)
	}
	return data, err
}

func unreadable(err error) error {
	var cause *fs.PathError
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrNotExist):
		return diag.Errorf(conversion.CodeMissingFile, "there is no such file; paths start at the file that names them")
	case errors.As(err, &cause):
		err = cause.Err
	}
	return diag.Errorf(conversion.CodeMissingFile, "%w", err)
}
