package main

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/bits"
	"os"
	"slices"
	"strings"
	"unicode/utf16"
)

// addOfficeFonts adds a family's Latin letters as office/FAMILY/STYLE.ttf, for
// Word files to carry. A word processor knows four styles of a family, so the heaviest weight becomes its bold.
func (c contents) addOfficeFonts(family, stem string, bold int) error {
	for style, cut := range map[string]string{
		"Regular": "400-normal", "Italic": "400-italic", "Bold": fmt.Sprint(bold, "-normal"), "Bold Italic": fmt.Sprint(bold, "-italic"),
	} {
		font, err := readWOFF(stem + "-latin-" + cut + ".woff")
		if err != nil {
			return err
		}
		font.rename(family, style)
		c["office/"+family+"/"+style+".ttf"] = font.bytes()
	}
	return nil
}

// trueType maps a font's tags to its tables.
type trueType map[string][]byte

var be = binary.BigEndian

func readWOFF(file string) (trueType, error) {
	woff, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	font, err := parseWOFF(woff)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	return font, nil
}

func parseWOFF(woff []byte) (trueType, error) {
	const headerSize, entrySize = 44, 20
	if !bytes.HasPrefix(woff, []byte("wOFF\x00\x01\x00\x00")) {
		return nil, errors.New("it holds no TrueType font")
	}
	font := trueType{}
	for entry := range slices.Chunk(woff[headerSize:][:entrySize*int(be.Uint16(woff[12:]))], entrySize) {
		table := woff[be.Uint32(entry[4:]):][:be.Uint32(entry[8:])]
		if len(table) < int(be.Uint32(entry[12:])) {
			packed, err := zlib.NewReader(bytes.NewReader(table))
			if err != nil {
				return nil, err
			}
			if table, err = io.ReadAll(packed); err != nil {
				return nil, err
			}
		}
		font[string(entry[:4])] = table
	}
	delete(font, "STAT") // it describes the variable font that this was cut from
	return font, nil
}

// rename makes the font one of a family's four styles, and keeps its notices.
func (f trueType) rename(family, style string) {
	const copyright, version, licence, licenceAddress = 0, 5, 13, 14
	full := strings.TrimSuffix(family+" "+style, " Regular")
	names := map[uint16][]byte{}
	for id, name := range map[uint16]string{1: family, 2: style, 3: full, 4: full, 6: strings.ReplaceAll(family+"-"+style, " ", "")} {
		names[id], _ = binary.Append(nil, be, utf16.Encode([]rune(name)))
	}
	old := f["name"]
	for record := range slices.Chunk(old[6:][:12*int(be.Uint16(old[2:]))], 12) {
		if id := be.Uint16(record[6:]); be.Uint16(record) == 3 && slices.Contains([]uint16{copyright, version, licence, licenceAddress}, id) {
			names[id] = old[be.Uint16(old[4:]):][be.Uint16(record[10:]):][:be.Uint16(record[8:])]
		}
	}
	table, _ := binary.Append(nil, be, []uint16{0, uint16(len(names)), uint16(6 + 12*len(names))})
	var texts []byte
	for _, id := range slices.Sorted(maps.Keys(names)) {
		table, _ = binary.Append(table, be, []uint16{3, 1, 0x409, id, uint16(len(names[id])), uint16(len(texts))}) // Windows, Unicode, English
		texts = append(texts, names[id]...)
	}
	f["name"] = slices.Concat(table, texts)

	if strings.HasPrefix(style, "Bold") {
		const weightAt, selectionAt, macStyleAt, regular, bold = 4, 62, 44, 0x40, 0x20
		be.PutUint16(f["OS/2"][weightAt:], 700)
		be.PutUint16(f["OS/2"][selectionAt:], be.Uint16(f["OS/2"][selectionAt:])&^regular|bold)
		f["head"][macStyleAt+1] |= 1
	}
}

func (f trueType) bytes() []byte {
	const adjustmentAt, wholeSum = 8, 0xb1b0afba
	be.PutUint32(f["head"][adjustmentAt:], 0)
	count, log := uint16(len(f)), uint16(bits.Len(uint(len(f)))-1)
	file, _ := binary.Append(nil, be, []uint16{1, 0, count, 16 << log, log, 16*count - 16<<log})
	var tables []byte
	head := 0
	for _, tag := range slices.SortedFunc(maps.Keys(f), cmp.Compare) {
		padded, offset := slices.Concat(f[tag], make([]byte, -len(f[tag])&3)), 12+16*len(f)+len(tables)
		file, _ = binary.Append(append(file, tag...), be, []uint32{checksum(padded), uint32(offset), uint32(len(f[tag]))})
		if tables = append(tables, padded...); tag == "head" {
			head = offset
		}
	}
	file = append(file, tables...)
	be.PutUint32(file[head+adjustmentAt:], wholeSum-checksum(file))
	return file
}

func checksum(data []byte) (sum uint32) {
	for word := range slices.Chunk(data, 4) {
		sum += be.Uint32(word)
	}
	return sum
}
