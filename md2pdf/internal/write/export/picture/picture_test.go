package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"slices"
	"testing"
)

func TestSVGSize(t *testing.T) {
	for attributes, want := range map[string][2]float64{
		`width="1in" height="40"`: {72, 30}, `viewBox="0,0,400,200"`: {300, 150}, `width="100%" height="20pt" viewBox="0 0 2 1"`: {40, 20}, ``: {225, 112.5},
	} {
		p, err := Read([]byte(`<?xml version="1.0"?><!-- a comment --><svg ` + attributes + `/>`))
		if got := [2]float64{p.Width, p.Height}; err != nil || got != want {
			t.Errorf("%s: got %v, %v; want %v", attributes, got, err, want)
		}
	}
	if _, err := Read([]byte("<html/>")); err == nil {
		t.Error("a web page was taken for a picture")
	}
}

func TestAPhotographIsTurnedUpright(t *testing.T) {
	lying := image.NewGray(image.Rect(0, 0, 32, 16))
	draw.Draw(lying, image.Rect(0, 0, 8, 8), image.White, image.Point{}, draw.Src)
	var file bytes.Buffer
	if err := jpeg.Encode(&file, lying, nil); err != nil {
		t.Fatal(err)
	}
	for orientation, corner := range map[byte]image.Point{3: {28, 12}, 6: {12, 3}, 8: {3, 28}} {
		exif := append([]byte("\xff\xe1\x00\x1eExif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00"), orientation, 0, 0)
		p, err := Read(slices.Insert(slices.Clone(file.Bytes()), 2, exif...))
		if err == nil {
			p, err = p.Plain(PNG)
		}
		if err != nil {
			t.Fatal(err)
		}
		turned, err := jpeg.Decode(bytes.NewReader(p.Data))
		if err != nil || color.GrayModel.Convert(turned.At(corner.X, corner.Y)).(color.Gray).Y < 200 {
			t.Errorf("orientation %d: the white corner is not at %v (%v)", orientation, corner, err)
		}
	}
}
