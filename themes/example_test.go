package themes_test

import (
	"fmt"
	"log"

	"github.com/mdbridge/mdbridge/themes"
)

func ExampleGet() {
	theme, err := themes.Get("academic")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(theme.Name, theme.Family)
	// Output: academic serif
}
