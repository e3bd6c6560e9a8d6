package cmd

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md"
)

func TestDescribeListsAttachments(t *testing.T) {
	files := []pdf2md.Attachment{{Name: "bill.xml", Bytes: 2000, Description: "The data"}, {Name: "a\x1b.png", Page: 2}}
	for label, portfolio := range map[string]bool{"Attached": false, "Portfolio": true} {
		got := string(describe(&pdf2md.Inspection{Attachments: files, Portfolio: portfolio}, false))
		if !strings.Contains(got, fmt.Sprintf("%-12sbill.xml, 2 kB: The data\n", label)) || !strings.Contains(got, ` a\x1b.png (page 2)`) {
			t.Errorf("got:\n%s", got)
		}
	}
}
