package cache

import (
	"crypto/sha256"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"runtime/debug"
	"sync"
)

// Key names an entry.
type Key [sha256.Size]byte

// NewKey returns the key of what this build makes of an input with these settings.
func NewKey(input []byte, settings string) (Key, error) {
	build, err := thisBuild()
	return newKey(build, input, settings), err
}

func newKey(build string, input []byte, settings string) Key {
	return sha256.Sum256(fmt.Appendf(nil, "%q %x %q", build, sha256.Sum256(input), settings))
}

// thisBuild identifies the running program by its checksum as well as its version,
// since all development builds have the same version.
var thisBuild = sync.OnceValues(func() (string, error) {
	path, err := os.Executable()
	if err != nil {
		return "", err
	}
	program, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer program.Close()
	sum := crc32.NewIEEE() // several times quicker than SHA-256, and no one forges this
	size, err := io.Copy(sum, program)
	info, _ := debug.ReadBuildInfo()
	return fmt.Sprint(size, sum.Sum32(), info), err
})
