package md2pdf

import (
	"testing"

	"github.com/mdbridge/mdbridge/internal/diag"
)

func TestMistakesWithAConverterAreUsageErrors(t *testing.T) {
	if _, err := NewConverter(Options{Margin: "wide"}); diag.CodeOf(err) != diag.Usage {
		t.Errorf("a wrong option gave %v", err)
	}
	if err := UseBundle([]byte("no archive")); diag.CodeOf(err) != diag.Usage {
		t.Errorf("a wrong bundle gave %v", err)
	}
	converter, err := NewConverter(Options{To: ToHTML})
	if err != nil {
		t.Fatal(err)
	}
	converter.Close()
	if _, err := converter.Convert(t.Context(), "", []byte("Text")); diag.CodeOf(err) != diag.Usage {
		t.Errorf("a closed converter gave %v", err)
	}
}

func TestTheOptionsTakeTheirNamedValues(t *testing.T) {
	for _, opts := range []Options{
		{To: ToPDF, PageSize: PageA3, Margin: MarginTight, Dialect: DialectAuto},
		{To: ToHTML, PageSize: PageA4, Margin: MarginNormal, Dialect: DialectGFM},
		{To: ToDOCX, PageSize: PageA5, Margin: MarginLoose},
		{To: ToEPUB, PageSize: PageLetter},
		{To: ToRTF, PageSize: PageLegal},
	} {
		if _, err := NewConverter(opts); err != nil {
			t.Errorf("%+v: %v", opts, err)
		}
	}
}
