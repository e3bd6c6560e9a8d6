package themes

import (
	"fmt"

	"github.com/mdbridge/mdbridge/internal/spelling"
)

func unknown(name string, all []Theme) error {
	var names []string
	for _, theme := range all {
		names = append(names, theme.Name)
	}
	return fmt.Errorf("there is no theme %q; did you mean %q? 'mdbridge themes' lists them", name, spelling.Nearest(name, names))
}
