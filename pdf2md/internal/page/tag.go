package page

import (
	"cmp"
	"slices"
)

// Tag is an element of a document's structure tree. An element has a Tag on
// each of its pages, with the same indexes on the way to the root.
type Tag struct {
	Role   string // a standard one: "P", "H1", "LI", "TD", "Figure"
	Parent *Tag
	Index  int    // its place among its parent's children
	Alt    string // alternative text
	// Exact says that it is an element of the source that the page was laid out from,
	// as in an EPUB. Such an element has other indexes on each page that it lies on.
	Exact bool
}

// Within returns the nearest element, t included, that has one of the roles, or nil.
func (t *Tag) Within(roles ...string) *Tag {
	for ; t != nil; t = t.Parent {
		if slices.Contains(roles, t.Role) {
			return t
		}
	}
	return nil
}

// Compare orders two elements as the structure tree does. It gives 0 for the
// same element.
func (t *Tag) Compare(other *Tag) int {
	if t == other {
		return 0
	}
	return slices.CompareFunc(t.path(), other.path(), func(a, b *Tag) int { return cmp.Compare(a.Index, b.Index) })
}

// Clashes reports whether two elements claim one place with different roles,
// which happens when their parent does not list them.
func (t *Tag) Clashes(other *Tag) bool {
	a, b := t.path(), other.path()
	for i := 0; i < min(len(a), len(b)) && a[i].Index == b[i].Index; i++ {
		if a[i].Role != b[i].Role {
			return true
		}
	}
	return false
}

func (t *Tag) path() []*Tag {
	path := make([]*Tag, 0, 12)
	for ; t != nil; t = t.Parent {
		path = append(path, t)
	}
	slices.Reverse(path)
	return path
}
