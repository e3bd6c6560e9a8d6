package pdf2md

import (
	"bytes"
	"encoding/json"
	"os"
	"reflect"
	"testing"
)

func TestTheTreeHasEveryFieldOfTheJSON(t *testing.T) {
	sample, err := os.ReadFile("../testdata/sample.pdf")
	if err != nil {
		t.Fatal(err)
	}
	result, err := Convert(t.Context(), "sample.pdf", sample, Options{To: ToJSON, Images: ImagesEmbed})
	if err != nil {
		t.Fatal(err)
	}
	var strict struct {
		Version int `json:"version"`
		Document
	}
	decoder := json.NewDecoder(bytes.NewReader(result.Output))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&strict); err != nil {
		t.Fatal(err)
	}
	document, err := Read(t.Context(), "sample.pdf", sample, Options{To: ToChunks, ChunkSize: 500, Images: ImagesEmbed})
	if err != nil || !reflect.DeepEqual(document.Blocks, strict.Blocks) {
		t.Fatalf("Read differs from the JSON: %v", err)
	}
	kinds := map[BlockKind]bool{}
	for _, b := range document.Blocks {
		kinds[b.Kind] = true
	}
	for _, kind := range []BlockKind{BlockHeading, BlockParagraph, BlockList, BlockTable} {
		if !kinds[kind] {
			t.Errorf("the sample has no %s", kind)
		}
	}
}

func TestTheOptionsTakeTheirNamedValues(t *testing.T) {
	for _, opts := range []Options{
		{To: ToMarkdown, Tables: TablesPipe, Images: ImagesNone, OCR: OCRAuto, OCREngine: OCREngineOCRmyPDF},
		{To: ToText, Tables: TablesNone, OCR: OCRImages, OCREngine: OCREngineTesseract},
		{To: ToJSON, Images: ImagesEmbed, OCR: OCRForce},
		{To: ToChunks, ChunkBy: ChunkByHeading, Tables: TablesHTML},
		{To: ToChunks, ChunkBy: ChunkByPage, Images: ImagesExtract},
	} {
		if err := opts.Validate(); err != nil {
			t.Errorf("%+v: %v", opts, err)
		}
	}
}
