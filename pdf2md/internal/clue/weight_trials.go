//go:build trials

package clue

import (
	"fmt"
	"os"
)

// weightOf lets scripts/idle-clues list the clues, and switch one off.
func weightOf(guess, name string, weight float64) float64 {
	id := guess + ": " + name
	if os.Getenv("MDBRIDGE_LIST_CLUES") != "" {
		fmt.Println("clue", id)
	}
	if os.Getenv("MDBRIDGE_WITHOUT_CLUE") == id {
		return 0
	}
	return weight
}
