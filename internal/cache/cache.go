// Package cache keeps results on disk, one file for each.
//
// An entry is DIR/ab/abcd….entry, named by its key. It holds a line with the
// format's version, a SHA-256 of the key and the rest, and then the value as a
// gob, so a value may have any plain fields, files among them. An entry appears
// by a rename, so processes can share a folder without locks.
package cache

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/gob"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

const header = "mdbridge cache 1\n"

// Entries hold the text of a user's documents.
const privateFolder = 0o700

func (k Key) path(dir string) string {
	name := hex.EncodeToString(k[:])
	return filepath.Join(dir, name[:2], name+".entry")
}

// seal returns the header and the checksum that precede an entry's value.
func (k Key) seal(value []byte) []byte {
	sum := sha256.New()
	sum.Write(k[:])
	sum.Write(value)
	return sum.Sum([]byte(header))
}

// Load returns a stored value. It is nil when the entry is missing, damaged or
// in another format.
func Load[T any](dir string, key Key) *T {
	const sealBytes = len(header) + sha256.Size
	entry, err := os.ReadFile(key.path(dir))
	if err != nil || len(entry) < sealBytes || !bytes.Equal(entry[:sealBytes], key.seal(entry[sealBytes:])) {
		return nil
	}
	var value T
	if gob.NewDecoder(bytes.NewReader(entry[sealBytes:])).Decode(&value) != nil {
		return nil
	}
	return &value
}

// Store writes an entry, whole or not at all, that only its owner can read.
func Store[T any](dir string, key Key, value *T) error {
	var encoded bytes.Buffer
	if err := gob.NewEncoder(&encoded).Encode(value); err != nil {
		return err
	}
	path := key.path(dir)
	if err := os.MkdirAll(filepath.Dir(path), privateFolder); err != nil {
		return err
	}
	temp, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.tmp")
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name())
	_, err = temp.Write(slices.Concat(key.seal(encoded.Bytes()), encoded.Bytes()))
	if err = cmp.Or(err, temp.Close()); err != nil {
		return err
	}
	return os.Rename(temp.Name(), path)
}

// Usage is how much a cache holds.
type Usage struct {
	Entries int
	Bytes   int64
}

// Measure counts the entries of every build and format.
func Measure(dir string) (Usage, error) {
	return visit(dir, func(string) error { return nil })
}

// Clear removes the entries, and no other file, and returns how much it removed.
func Clear(dir string) (Usage, error) {
	return visit(dir, func(path string) error {
		defer os.Remove(filepath.Dir(path)) // succeeds once it is empty
		return os.Remove(path)
	})
}

// visit calls do for each entry, and for each that a killed process left half
// written. Another process may remove any of them meanwhile.
func visit(dir string, do func(path string) error) (usage Usage, err error) {
	entryName := regexp.MustCompile(`^[0-9a-f]{64}\.entry(\.\d+\.tmp)?$`)
	err = fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && len(path) > len("ab") {
			return fs.SkipDir
		}
		if err == nil && entry.Type().IsRegular() && entryName.MatchString(entry.Name()) {
			var info fs.FileInfo
			if info, err = entry.Info(); err == nil {
				usage.Entries, usage.Bytes = usage.Entries+1, usage.Bytes+info.Size()
				err = do(filepath.Join(dir, path))
			}
		}
		if errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		return err
	})
	return usage, err
}
