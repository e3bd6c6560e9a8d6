package document

import (
	"strings"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// The attributes that a document may keep, in lower case. None can run a script.
// Those that hold an address (href, src and style) are checked later.
const (
	globalAttributes = "class dir hidden id lang role style title translate"

	// These say how an HTML element looks, and many elements take them.
	layoutAttributes = "align bgcolor border color height valign width"

	cellAttributes = "abbr colspan headers nowrap rowspan scope"

	svgAttributes = "href media type version viewbox preserveaspectratio xmlns focusable systemlanguage requiredfeatures requiredextensions" +
		// Geometry
		" cx cy d dx dy height pathlength points r rotate rx ry transform transform-origin width x x1 x2 y y1 y2" +
		// Paint
		" clip clip-path clip-rule color color-interpolation color-interpolation-filters color-rendering display fill fill-opacity" +
		" fill-rule filter image-rendering marker-end marker-mid marker-start mask mask-type opacity overflow paint-order" +
		" shape-rendering stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit" +
		" stroke-opacity stroke-width vector-effect visibility" +
		// Text
		" alignment-baseline baseline-shift direction dominant-baseline font-family font-size font-size-adjust font-stretch" +
		" font-style font-variant font-weight lengthadjust letter-spacing method path side spacing startoffset text-anchor" +
		" text-decoration text-rendering textlength unicode-bidi white-space word-spacing writing-mode" +
		// Gradients, patterns, markers, clips and masks
		" clippathunits fr fx fy gradienttransform gradientunits markerheight markerunits markerwidth maskcontentunits maskunits" +
		" offset orient patterncontentunits patterntransform patternunits refx refy spreadmethod stop-color stop-opacity" +
		// Filters
		" amplitude azimuth basefrequency bias diffuseconstant divisor edgemode elevation exponent filterunits flood-color" +
		" flood-opacity in in2 intercept k1 k2 k3 k4 kernelmatrix kernelunitlength lighting-color limitingconeangle mode" +
		" numoctaves operator order pointsatx pointsaty pointsatz preservealpha primitiveunits radius result scale seed slope" +
		" specularconstant specularexponent stddeviation stitchtiles surfacescale tablevalues targetx targety values" +
		" xchannelselector ychannelselector z"

	mathAttributes = "accent accentunder actiontype align alttext bevelled close columnalign columnlines columnspacing columnspan" +
		" columnwidth denomalign depth display displaystyle encoding equalcolumns equalrows fence form frame framespacing" +
		" height largeop linebreak linethickness lquote lspace mathbackground mathcolor mathsize mathvariant maxsize minsize" +
		" movablelimits notation numalign open rowalign rowlines rowspacing rowspan rquote rspace scriptlevel scriptminsize" +
		" scriptsizemultiplier selection separator separators stretchy subscriptshift superscriptshift symmetric voffset" +
		" width xmlns"

	prefixedAttributes = "xlink:href xlink:title xml:lang xml:space xmlns:xlink"
)

var attributesOfTag = map[string]string{
	"a":          "href hreflang rel target",
	"blockquote": "cite",
	"br":         "clear",
	"col":        "span",
	"colgroup":   "span",
	"data":       "value",
	"del":        "cite datetime",
	"details":    "open",
	"font":       "face size",
	"hr":         "noshade size",
	"img":        "alt hspace src vspace",
	"input":      "checked disabled max min placeholder readonly size step type value",
	"ins":        "cite datetime",
	"li":         "type value",
	"meter":      "high low max min optimum value",
	"ol":         "reversed start type",
	"progress":   "max value",
	"q":          "cite",
	"style":      "media type",
	"table":      "bordercolor cellpadding cellspacing frame rules summary",
	"td":         cellAttributes,
	"th":         cellAttributes,
	"time":       "datetime",
	"ul":         "type",
}

func isKnownAttribute(node *html.Node, a html.Attribute) bool {
	name := strings.ToLower(a.Key)
	if a.Namespace != "" {
		name = a.Namespace + ":" + name
	}
	switch {
	case name == "data-place": // starts our own messages
		return false
	case strings.HasPrefix(name, "data-"), strings.HasPrefix(name, "aria-"):
		return true
	case dom.Among(globalAttributes, name), dom.Among(prefixedAttributes, name):
		return true
	case node.Namespace == "svg":
		return dom.Among(svgAttributes, name)
	case node.Namespace == "math":
		return dom.Among(mathAttributes, name)
	}
	return dom.Among(layoutAttributes, name) || dom.Among(attributesOfTag[node.Data], name)
}
