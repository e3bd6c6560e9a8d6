package export

import (
	"fmt"
	"net/url"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// Target returns the id that a link within the document leads to.
func Target(link *html.Node) (id string, ok bool) {
	fragment, ok := strings.CutPrefix(dom.Get(link, "href"), "#")
	return resource.Unescape(fragment), ok && link.DataAtom == atom.A
}

// StrictAddress escapes what browsers forgive in an address. Word refuses a
// file with such a link, and in RTF a quotation mark would end the address.
func StrictAddress(address string) string {
	var strict []byte
	hostEnd := 0
	if scheme, rest, found := strings.Cut(address, "://"); found {
		hostEnd = len(scheme) + len("://") + strings.IndexAny(rest+"/", "/?#")
	}
	for i := range len(address) {
		c := address[i]
		_, err := url.PathUnescape(address[i:min(i+3, len(address))])
		isStray := c == '%' && err != nil || c == '#' && i > strings.IndexByte(address, '#') || (c == '[' || c == ']') && i >= hostEnd
		if isStray || c <= ' ' || c > '~' || strings.IndexByte("\"<>\\^`{|}", c) >= 0 {
			strict = fmt.Appendf(strict, "%%%02X", c)
		} else {
			strict = append(strict, c)
		}
	}
	return string(strict)
}
