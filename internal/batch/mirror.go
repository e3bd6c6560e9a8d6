package batch

import (
	"path/filepath"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// mirror gives each source its path below base. An output's name then depends on
// its input alone, so runs that each have a part of a tree can share a folder.
func (f *finder) mirror(base string) {
	f.searched = true // -o is a folder, however short this part is
	for i := range f.sources {
		s := &f.sources[i]
		if s.stream || s.err != nil {
			continue
		}
		var inside bool
		if s.rel, inside = below(base, s.path); !inside {
			s.err = diag.Errorf(conversion.CodeNotBelow, "it is not below %s; give --relative-to a folder that holds every input", base)
		}
	}
}

// below goes by the names, so a link in the tree counts where it stands.
func below(base, path string) (rel string, inside bool) {
	base, baseErr := filepath.Abs(base)
	path, pathErr := filepath.Abs(path)
	rel, err := filepath.Rel(base, path)
	return rel, baseErr == nil && pathErr == nil && err == nil && filepath.IsLocal(rel)
}
