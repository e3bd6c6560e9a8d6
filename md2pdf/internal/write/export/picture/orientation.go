package picture

import (
	"bytes"
	"encoding/binary"
	"image"
)

// orientation returns a JPEG's Exif orientation, from 1 to 8, or 0. Browsers
// obey it and word processors do not, so a phone's photograph would lie on its side.
func orientation(data []byte) int {
	const tag, entrySize, searched = 0x0112, 12, 1 << 17
	_, tiff, _ := bytes.Cut(data[:min(len(data), searched)], []byte("Exif\x00\x00"))
	if len(tiff) < 8 {
		return 0
	}
	var order binary.ByteOrder = binary.BigEndian
	if tiff[0] == 'I' {
		order = binary.LittleEndian
	}
	start := uint64(order.Uint32(tiff[4:]))
	if start+2 > uint64(len(tiff)) {
		return 0
	}
	entries := tiff[start+2:]
	for range min(int(order.Uint16(tiff[start:])), len(entries)/entrySize) {
		if value := int(order.Uint16(entries[8:])); order.Uint16(entries) == tag && value <= 8 {
			return value
		}
		entries = entries[entrySize:]
	}
	return 0
}

func upright(source image.Image, orientation int) image.Image {
	bounds := source.Bounds()
	size, transposed := bounds.Size(), orientation >= 5
	if transposed {
		size.X, size.Y = size.Y, size.X
	}
	mirrorX := orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8
	mirrorY := orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7
	turned := image.NewRGBA(image.Rectangle{Max: size})
	for y := range size.Y {
		for x := range size.X {
			from := image.Pt(x, y)
			if transposed {
				from = image.Pt(y, x)
			}
			if mirrorX {
				from.X = bounds.Dx() - 1 - from.X
			}
			if mirrorY {
				from.Y = bounds.Dy() - 1 - from.Y
			}
			turned.Set(x, y, source.At(bounds.Min.X+from.X, bounds.Min.Y+from.Y))
		}
	}
	return turned
}
