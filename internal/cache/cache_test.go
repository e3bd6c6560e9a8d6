package cache

import (
	"bytes"
	"os"
	"path/filepath"
	"reflect"
	"sync"
	"testing"
)

type value struct {
	Output []byte
	Files  map[string][]byte
}

var (
	sample = &value{Output: []byte("text"), Files: map[string][]byte{"a.png": {0, 1, 2}}}
	key    = newKey("build", []byte("input"), "settings")
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestKeysDifferByBuild(t *testing.T) {
	if newKey("other", []byte("input"), "settings") == key {
		t.Error("two builds share a key")
	}
}

// The entry in testdata was written in format 1, and must never be rewritten.
func TestFormatOneStillOpens(t *testing.T) {
	if got := Load[value]("testdata", key); !reflect.DeepEqual(got, sample) {
		t.Errorf("got %v", got)
	}
}

func TestDamageIsAMiss(t *testing.T) {
	dir := t.TempDir()
	must(t, Store(dir, key, sample))
	sound, err := os.ReadFile(key.path(dir))
	must(t, err)
	for name, entry := range map[string][]byte{
		"empty": nil, "cut off": sound[:len(sound)-1],
		"changed":        bytes.Replace(sound, []byte("text"), []byte("test"), 1),
		"a later format": bytes.Replace(sound, []byte("cache 1"), []byte("cache 2"), 1),
	} {
		must(t, os.WriteFile(key.path(dir), entry, 0o600))
		if got := Load[value](dir, key); got != nil {
			t.Errorf("%s gave %v", name, got)
		}
	}
}

func TestWritersShareAnEntry(t *testing.T) {
	dir := t.TempDir()
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for range 25 {
				if err := Store(dir, key, sample); err != nil || !reflect.DeepEqual(Load[value](dir, key), sample) {
					t.Errorf("the entry is not whole: %v", err)
				}
			}
		})
	}
	group.Wait()
	if info, err := os.Stat(key.path(dir)); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the entry is %v: %v", info, err)
	}
}

func TestClearTakesOnlyEntries(t *testing.T) {
	dir := t.TempDir()
	must(t, Store(dir, key, sample))
	must(t, os.WriteFile(key.path(dir)+".123.tmp", nil, 0o600))
	must(t, os.WriteFile(filepath.Join(dir, "notes.entry"), nil, 0o600))
	usage, err := Clear(dir)
	must(t, err)
	if left, _ := os.ReadDir(dir); usage.Entries != 2 || len(left) != 1 || left[0].Name() != "notes.entry" {
		t.Errorf("removed %+v, and left %v", usage, left)
	}
}
