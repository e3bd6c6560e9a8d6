package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

var root = &page.Tag{Role: "Document"}

func in(p *pagetest.Page, parent *page.Tag, role string, index int) *pagetest.Page {
	p.Tag = &page.Tag{Role: role, Parent: parent, Index: index}
	return p
}

func TestSoundTagsGiveRoles(t *testing.T) {
	p := pagetest.New()
	in(p, root, "H1", 0).Text(72, 220, body, "Rivers")
	in(p, root, "H2", 1).Text(72, 232, body, "Floods")
	in(p, &page.Tag{Role: "BlockQuote", Parent: root, Index: 2}, "P", 0).Wrap(72, 244, 300, 0, river)
	of(p).expect(t, "# Rivers", "## Floods", "> "+river)
}

func TestTagsGiveTheOrderWhereThePageLeavesItOpen(t *testing.T) {
	p := pagetest.New()
	in(p, root, "H1", 0).Text(72, 120, large, "Rivers and Their Plains, from the Hills to the Sea")
	in(p, root, "P", 1).Wrap(72, 300, 200, 0, farms)
	in(p, root, "P", 2).Wrap(320, 150, 200, 0, river)
	of(p).expect(t, "# Rivers and Their Plains, from the Hills to the Sea", farms, river)
}

func TestThePageWinsOverTagsInStackingOrder(t *testing.T) {
	p := pagetest.New()
	in(p, root, "P", 1).Wrap(72, 150, 300, 0, river)
	in(p, root, "P", 0).Wrap(72, 220, 300, 0, farms)
	in(p, root, "H1", 2).Text(72, 120, large, "Rivers")
	of(p).expect(t, "# Rivers", river, farms)
}

func TestTagsNestListsThatAreNotIndented(t *testing.T) {
	p := pagetest.New()
	outer := in(p, &page.Tag{Role: "L", Parent: root}, "LI", 0).Text(72, 200, body, "• Grain").Tag
	in(p, &page.Tag{Role: "L", Parent: outer, Index: 1}, "LI", 0).Text(72, 212, body, "• Oats")
	of(p).expect(t, "- Grain\n  - Oats")
}

func TestUnsoundTagsAreIgnored(t *testing.T) {
	allParagraphs := pagetest.New()
	in(allParagraphs, root, "P", 1).Text(72, 150, large, "Rivers")
	in(allParagraphs, root, "P", 0).Wrap(72, 170, 300, 0, river)
	of(allParagraphs).expect(t, "# Rivers", river)

	mostlyUntagged := pagetest.New().Text(72, 150, large, "Rivers").Wrap(72, 170, 300, 0, river)
	of(in(mostlyUntagged, root, "H1", 1).Text(72, 240, body, "It ends here.")).expect(t, "# Rivers", river, "It ends here.")
}
