// Package picture measures images, and turns them into the kinds that word
// processors and e-book readers show.
package picture

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	_ "image/gif" // for image.Decode
	"image/jpeg"
	"image/png"
	"io"
	"strings"

	_ "golang.org/x/image/bmp"  // likewise
	_ "golang.org/x/image/webp" // likewise

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
)

// Kind is a file format, named by its extension.
type Kind string

// The kinds that need telling apart. Only a browser can draw SVG and AVIF.
const (
	PNG  Kind = "png"
	JPEG Kind = "jpeg"
	GIF  Kind = "gif"
	SVG  Kind = "svg"
	AVIF Kind = "avif"
)

// MediaType returns the kind as MIME names it.
func (k Kind) MediaType() string {
	if k == SVG {
		return "image/svg+xml"
	}
	return "image/" + string(k)
}

// Picture is an image file, with its natural size in points.
type Picture struct {
	Kind          Kind
	Data          []byte
	Width, Height float64
	// Depth is how far a formula reaches below the baseline.
	Depth float64
	// Vector is the SVG file that a PNG was drawn from, if any.
	Vector []byte
}

// Name returns a file name that comes from the content.
func (p Picture) Name() string {
	sum := sha256.Sum256(p.Data)
	return fmt.Sprintf("%x.%s", sum[:8], p.Kind)
}

var errUnknown = errors.New("it is damaged, or not PNG, JPEG, GIF, WebP, AVIF, BMP or SVG")

// Read measures an image file. An AVIF file has no size until it is drawn.
func Read(data []byte) (Picture, error) {
	if config, kind, err := image.DecodeConfig(bytes.NewReader(data)); err == nil && config.Width > 0 && config.Height > 0 {
		return Picture{Kind: Kind(kind), Data: data, Width: float64(config.Width) * computed.Pixel, Height: float64(config.Height) * computed.Pixel}, nil
	}
	if len(data) > 12 && string(data[4:11]) == "ftypavi" {
		return Picture{Kind: AVIF, Data: data}, nil
	}
	return readSVG(data)
}

func readSVG(data []byte) (Picture, error) {
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // sizes are ASCII in any of them
	for {
		token, err := decoder.Token()
		root, isRoot := token.(xml.StartElement)
		if err != nil || isRoot && root.Name.Local != "svg" {
			return Picture{}, errUnknown
		}
		if isRoot {
			width, height := svgSize(root.Attr)
			return Picture{Kind: SVG, Data: data, Width: width, Height: height}, nil
		}
	}
}

func svgSize(attributes []xml.Attr) (width, height float64) {
	boxWidth, boxHeight := 300.0, 150.0 // as in a browser
	for _, a := range attributes {
		length, _ := computed.Points(strings.Replace(a.Value, "%", "?", 1), 12)
		switch a.Name.Local {
		case "width":
			width = length
		case "height":
			height = length
		case "viewBox":
			var x, y, w, h float64
			if _, err := fmt.Sscan(strings.ReplaceAll(a.Value, ",", " "), &x, &y, &w, &h); err == nil && w > 0 && h > 0 {
				boxWidth, boxHeight = w, h
			}
		}
	}
	width = cmp.Or(width, height*boxWidth/boxHeight, boxWidth*computed.Pixel)
	return width, cmp.Or(height, width*boxHeight/boxWidth)
}

// Decoding takes four bytes for each; a small file can claim any number.
const mostPixels = 150_000_000

// A photograph that we turn upright is encoded again, at about a camera's own quality.
const jpegQuality = 92

// Plain returns the picture upright, and as PNG unless it is a JPEG or of a kind to keep.
func (p Picture) Plain(keep Kind) (Picture, error) {
	turn := orientation(p.Data)
	if p.Kind == PNG || p.Kind == SVG || p.Kind == AVIF || p.Kind == keep || p.Kind == JPEG && turn <= 1 {
		return p, nil
	}
	if p.Width*p.Height > mostPixels*computed.Pixel*computed.Pixel {
		return p, fmt.Errorf("it has more than %d million pixels; save it smaller, or as PNG", mostPixels/1_000_000)
	}
	decoded, _, err := image.Decode(bytes.NewReader(p.Data))
	if err != nil {
		return p, fmt.Errorf("it is damaged or animated (%w); save it as PNG", err)
	}
	var out bytes.Buffer
	if p.Kind == JPEG {
		err = jpeg.Encode(&out, upright(decoded, turn), &jpeg.Options{Quality: jpegQuality})
	} else {
		err = png.Encode(&out, decoded)
	}
	if err != nil {
		return p, err
	}
	return Read(out.Bytes())
}
