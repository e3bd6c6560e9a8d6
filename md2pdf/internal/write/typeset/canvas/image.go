package canvas

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	_ "image/jpeg" // for image.Decode
	_ "image/png"  // likewise
	"slices"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
)

// Image is a PNG or a JPEG file.
type Image struct {
	Data []byte
	// Ink, if set, takes the image for dark strokes on white, such as a formula,
	// and prints them in this colour on whatever lies behind.
	Ink computed.Color
}

// Image draws an image over a rectangle. An image that is used again is stored once.
func (p *Page) Image(picture Image, at Rect) error {
	object, err := p.doc.addImage(picture)
	if err == nil {
		p.op("q")
		p.op("cm "+p.use("X", object)+" Do Q", at.Width, 0, 0, -at.Height, at.X, at.Y+at.Height)
	}
	return err
}

// Measure returns an image's size in pixels, if it is of a kind that can be drawn.
func Measure(data []byte) (size Rect, known bool) {
	config, _, err := image.DecodeConfig(bytes.NewReader(data))
	return Rect{Width: float64(config.Width), Height: float64(config.Height)}, err == nil && config.Width > 0 && config.Height > 0
}

// Decoding takes four bytes a pixel, and a small file can claim any number of them.
const mostPixels = 150_000_000

func (d *Document) addImage(picture Image) (object int, err error) {
	key := string(picture.Ink) + string(picture.Data)
	if d.images[key] != 0 {
		return d.images[key], nil
	}
	config, kind, err := image.DecodeConfig(bytes.NewReader(picture.Data))
	if err != nil {
		return 0, errors.New("it is damaged, or of an unknown kind")
	}
	entries := fmt.Sprintf("/Type /XObject /Subtype /Image /Width %d /Height %d /BitsPerComponent 8 ", config.Width, config.Height)
	switch {
	case kind == "jpeg" && config.ColorModel == color.GrayModel:
		object = d.file.AddStream(entries+"/ColorSpace /DeviceGray /Filter /DCTDecode", picture.Data)
	case kind == "jpeg" && config.ColorModel != color.CMYKModel:
		object = d.file.AddStream(entries+"/ColorSpace /DeviceRGB /Filter /DCTDecode", picture.Data)
	case config.Width*config.Height > mostPixels:
		return 0, fmt.Errorf("it has more than %d million pixels; save it smaller", mostPixels/1_000_000)
	default:
		decoded, _, err := image.Decode(bytes.NewReader(picture.Data))
		if err != nil {
			return 0, fmt.Errorf("it is damaged (%w)", err)
		}
		object = d.addPixels(entries, decoded, picture.Ink)
	}
	d.images[key] = object
	return object, nil
}

func (d *Document) addPixels(entries string, decoded image.Image, ink computed.Color) int {
	pixels, ready := decoded.(*image.NRGBA)
	if opaque, isRGBA := decoded.(*image.RGBA); isRGBA && opaque.Opaque() {
		pixels = (*image.NRGBA)(opaque)
	} else if !ready {
		pixels = image.NewNRGBA(decoded.Bounds())
		draw.Draw(pixels, pixels.Bounds(), decoded, decoded.Bounds().Min, draw.Src)
	}
	if ink != "" {
		liftFromWhite(pixels.Pix, ink.RGBA())
	}
	// Each row holds its differences from the one above, which compress better.
	const fromAbove = 2
	width, height := pixels.Rect.Dx(), pixels.Rect.Dy()
	colors, alphas := make([]byte, 0, (3*width+1)*height), make([]byte, 0, width*height)
	above := make([]byte, 4*width)
	for y := range height {
		row := pixels.Pix[y*pixels.Stride:][:4*width]
		colors = append(colors, fromAbove)
		for x := 0; x < len(row); x += 4 {
			colors, alphas = append(colors, row[x]-above[x], row[x+1]-above[x+1], row[x+2]-above[x+2]), append(alphas, row[x+3])
		}
		above = row
	}
	if slices.ContainsFunc(alphas, func(alpha byte) bool { return alpha != 0xff }) {
		entries += fmt.Sprintf("/SMask %d 0 R ", d.addStream(entries+"/ColorSpace /DeviceGray ", alphas))
	}
	return d.addStream(fmt.Sprintf("%s/ColorSpace /DeviceRGB /DecodeParms <</Predictor 12 /Colors 3 /Columns %d>> ", entries, width), colors)
}

// liftFromWhite makes the paper transparent and the greys ink. What has a colour of its own keeps it.
func liftFromWhite(pixels []byte, ink color.RGBA) {
	const greyTolerance, darkest = 0x18, 0x20 // a theme's ink is seldom pure black
	for pixel := range slices.Chunk(pixels, 4) {
		low := slices.Min(pixel[:3])
		if slices.Max(pixel[:3])-low <= greyTolerance {
			copy(pixel, []byte{ink.R, ink.G, ink.B, byte(min(int(0xff-low)*0xff/(0xff-darkest), 0xff))})
		}
	}
}
