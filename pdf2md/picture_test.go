package pdf2md

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"strconv"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

var (
	red, green = color.RGBA{255, 0, 0, 255}, color.RGBA{0, 255, 0, 255}
	blue       = color.RGBA{0, 0, 255, 255}
	white      = color.RGBA{255, 255, 255, 255}
	black      = color.RGBA{0, 0, 0, 255}
)

// quarters is 400 by 200: red and green above blue and black.
func quarters() *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, 400, 200))
	for i, c := range []color.RGBA{red, green, blue, black} {
		draw.Draw(picture, image.Rect(0, 0, 200, 100).Add(image.Pt(i%2*200, i/2*100)), image.NewUniform(c), image.Point{}, draw.Src)
	}
	return picture
}

func barChart(p *testpdf.Page, top float64) {
	p.Line(100, top, 100, top+144)
	p.Line(100, top+144, 388, top+144)
	for i := range 6 {
		x, height := float64(110+i*45), float64(30+i*20)
		p.Fill(x, top+144-height, 24, height, testpdf.Color{B: 1})
		p.Text(x+4, top+154, strconv.Itoa(2001+i), testpdf.Size(7))
	}
}

// onlyImage converts a PDF that must give one image.
func onlyImage(t *testing.T, pdf []byte, dpi int) (Asset, image.Image) {
	t.Helper()
	result := mustConvert(t, pdf, Options{Images: "extract", ImageDPI: dpi})
	if len(result.Assets) != 1 {
		t.Fatalf("got %d images:\n%s", len(result.Assets), result.Output)
	}
	picture, _, err := image.Decode(bytes.NewReader(result.Assets[0].Data))
	if err != nil {
		t.Fatal(err)
	}
	return result.Assets[0], picture
}

// wantQuarters checks a picture's size, and the colour in the middle of each quarter.
func wantQuarters(t *testing.T, picture image.Image, size image.Point, want [4]color.RGBA) {
	t.Helper()
	if got := picture.Bounds().Size(); got != size {
		t.Fatalf("the size is %v, want %v", got, size)
	}
	for i, c := range want {
		got := color.RGBAModel.Convert(picture.At(size.X*(1+i%2*2)/4, size.Y*(1+i/2*2)/4)).(color.RGBA)
		far := func(a, b uint8) bool { return max(a, b)-min(a, b) > 40 }
		if far(got.R, c.R) || far(got.G, c.G) || far(got.B, c.B) {
			t.Errorf("quarter %d is %v, want %v", i, got, c)
		}
	}
}

func TestJPEGKeepsItsBytesOnlyWhereTheyDisplayCorrectly(t *testing.T) {
	var stored bytes.Buffer
	if err := jpeg.Encode(&stored, quarters(), nil); err != nil {
		t.Fatal(err)
	}
	const upright = "200 0 0 100 72 400 cm"
	wide := image.Pt(400, 200)
	for _, c := range []struct {
		name, placing, entries string
		kept                   bool
		size                   image.Point
		want                   [4]color.RGBA
	}{
		{"plain", upright, "", true, wide, [4]color.RGBA{red, green, blue, black}},
		{"framed", "72 400 200 100 re S " + upright, "", true, wide, [4]color.RGBA{red, green, blue, black}},
		{"mirrored", "-200 0 0 100 272 400 cm", "", false, wide, [4]color.RGBA{green, red, black, blue}},
		{"turned", "0 200 -100 0 172 300 cm", "", false, image.Pt(200, 400), [4]color.RGBA{green, black, red, blue}},
		{"cropped", "72 400 100 100 re W n " + upright, "", false, image.Pt(200, 200), [4]color.RGBA{red, red, blue, blue}},
		{"inverted", upright, "/Decode [1 0 0 1 0 1]", false, wide, [4]color.RGBA{black, {255, 255, 0, 255}, {255, 0, 255, 255}, red}},
		{"masked", upright, "/SMask 4 0 R", false, wide, [4]color.RGBA{red, green, white, white}},
	} {
		t.Run(c.name, func(t *testing.T) {
			asset, picture := onlyImage(t, onePage(func(doc *testpdf.Document, p *testpdf.Page) {
				const common = "/Subtype /Image /Width 400 /Height 200 /BitsPerComponent 8 "
				doc.Stream(common+"/ColorSpace /DeviceGray", append(bytes.Repeat([]byte{255}, 400*100), make([]byte, 400*100)...))
				ref := doc.Stream(common+"/ColorSpace /DeviceRGB /Filter /DCTDecode "+c.entries, stored.Bytes())
				p.Raw(fmt.Sprintf("q %s %s Do Q", c.placing, p.Resource("XObject", ref.String())))
			}), 0)
			if kept := bytes.Equal(asset.Data, stored.Bytes()); kept != c.kept {
				t.Errorf("the bytes were kept: %v", kept)
			}
			wantQuarters(t, picture, c.size, c.want)
		})
	}
}

func TestPaleJPEGIsNotLeftUpsideDown(t *testing.T) {
	pale := image.NewGray(image.Rect(0, 0, 200, 200))
	draw.Draw(pale, pale.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(pale, image.Rect(20, 24, 180, 25), image.Black, image.Point{}, draw.Src)
	var stored bytes.Buffer
	if err := jpeg.Encode(&stored, pale, nil); err != nil {
		t.Fatal(err)
	}
	_, picture := onlyImage(t, onePage(func(doc *testpdf.Document, p *testpdf.Page) {
		ref := doc.Stream("/Subtype /Image /Width 200 /Height 200 /BitsPerComponent 8 /ColorSpace /DeviceGray /Filter /DCTDecode", stored.Bytes())
		p.Raw("q -200 0 0 -200 272 500 cm " + p.Resource("XObject", ref.String()) + " Do Q")
	}), 0)
	if ink, _, _, _ := picture.At(100, 175).RGBA(); ink > 0x4000 {
		t.Error("the line is not at the bottom")
	}
}

func TestCMYKBecomesRGB(t *testing.T) {
	_, picture := onlyImage(t, onePage(func(doc *testpdf.Document, p *testpdf.Page) {
		inks := []byte{255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 0, 0, 0, 0, 0, 255}
		ref := doc.Stream("/Subtype /Image /Width 2 /Height 2 /BitsPerComponent 8 /ColorSpace /DeviceCMYK", inks)
		p.Raw("q 100 0 0 100 72 400 cm " + p.Resource("XObject", ref.String()) + " Do Q")
	}), 0)
	// As printed, and not the pure colours of a screen.
	wantQuarters(t, picture, image.Pt(100, 100), [4]color.RGBA{{0, 174, 239, 255}, {236, 0, 140, 255}, white, {35, 31, 32, 255}})
}

func TestStripsAreOneImage(t *testing.T) {
	for _, rows := range []int{1, 4, 50} {
		_, picture := onlyImage(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
			whole := quarters()
			for y := 0; y < 200; y += rows {
				p.Image(72, 200+float64(y)/2, 200, float64(rows)/2, whole.SubImage(image.Rect(0, y, 400, y+rows)))
			}
		}), 0)
		wantQuarters(t, picture, image.Pt(400, 200), [4]color.RGBA{red, green, blue, black})
	}
}

func TestPictureTurnsWithItsText(t *testing.T) {
	_, picture := onlyImage(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		p.Rotate = 90
		p.Image(72, 200, 200, 100, quarters())
	}), 0)
	wantQuarters(t, picture, image.Pt(400, 200), [4]color.RGBA{red, green, blue, black})
}

func TestHeadRuleIsNoPartOfAFigure(t *testing.T) {
	doc := testpdf.New()
	p := doc.Page(testpdf.Letter)
	p.Line(72, 60, 540, 60)
	p.Image(206, 100, 200, 100, quarters())
	p.Text(230, 220, "Figure 1. Four colours.")
	_, picture := onlyImage(t, doc.Bytes(), 0)
	wantQuarters(t, picture, image.Pt(400, 200), [4]color.RGBA{red, green, blue, black})
}

func TestChartIsOneImageWithItsLabels(t *testing.T) {
	pdf := onePage(func(_ *testpdf.Document, p *testpdf.Page) { barChart(p, 200) })
	_, coarse := onlyImage(t, pdf, 72)
	_, fine := onlyImage(t, pdf, 144)
	// The axes are 288 by 144 points, and the years are below them.
	if size := coarse.Bounds().Size(); size.X < 288 || size.X > 300 || size.Y < 156 || size.Y > 168 {
		t.Errorf("at 72 dpi, the size is %v", size)
	}
	if extra := fine.Bounds().Dx() - 2*coarse.Bounds().Dx(); extra < -1 || extra > 1 {
		t.Errorf("twice the resolution makes %v into %v", coarse.Bounds(), fine.Bounds())
	}
}
