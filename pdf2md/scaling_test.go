package pdf2md_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// Each benchmark runs at two sizes, and the larger should take about ten times
// as long as the smaller.

func benchmarkSizes(b *testing.B, small int, document func(size int, random *rand.Rand) *testpdf.Document) {
	b.Helper()
	for _, size := range []int{small, 10 * small} {
		pdf := document(size, rand.New(rand.NewPCG(1, 2))).Bytes()
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			for b.Loop() {
				if _, err := pdf2md.Convert(b.Context(), "", pdf, pdf2md.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func sentence(random *rand.Rand, words int) string {
	vocabulary := strings.Fields("the river leaves its hills by a narrow gorge and spreads over plain where silt drops")
	picked := make([]string, words)
	for i := range picked {
		picked[i] = vocabulary[random.IntN(len(vocabulary))]
	}
	return strings.Join(picked, " ")
}

func writeSection(p *testpdf.Page, x, y float64, random *rand.Rand) {
	p.Text(x, y, "On "+sentence(random, 3), testpdf.HelveticaBold, testpdf.Size(14))
	for line := range 8 {
		p.Text(x, y+20+13*float64(line), sentence(random, 12))
	}
}

func BenchmarkPages(b *testing.B) {
	benchmarkSizes(b, 100, func(pages int, random *rand.Rand) *testpdf.Document {
		doc := testpdf.New()
		for range pages {
			p := doc.Page(testpdf.Letter)
			for section := range 4 {
				writeSection(p, 72, 100+150*float64(section), random)
			}
		}
		return doc
	})
}

func BenchmarkSectionsOnOnePage(b *testing.B) {
	benchmarkSizes(b, 100, func(sections int, random *rand.Rand) *testpdf.Document {
		doc, side := testpdf.New(), int(math.Sqrt(float64(sections)/3))
		p := doc.Page(testpdf.Paper{Width: 100 + 450*float64(side), Height: 300 + 150*float64(sections/side)})
		for i := range sections {
			perColumn := (sections + side - 1) / side
			writeSection(p, 72+450*float64(i/perColumn), 100+150*float64(i%perColumn), random)
		}
		return doc
	})
}

func BenchmarkScatteredWordsOnOnePage(b *testing.B) {
	benchmarkSizes(b, 3000, func(words int, random *rand.Rand) *testpdf.Document {
		doc, side := testpdf.New(), 60*math.Sqrt(float64(words))
		p := doc.Page(testpdf.Paper{Width: side + 100, Height: side + 20})
		for range words {
			p.Text(side*random.Float64(), 12+side*random.Float64(), sentence(random, 1))
		}
		return doc
	})
}

func BenchmarkPathsOnOnePage(b *testing.B) {
	benchmarkSizes(b, 6500, func(paths int, random *rand.Rand) *testpdf.Document {
		doc := testpdf.New()
		p := doc.Page(testpdf.Letter)
		writeSection(p, 72, 100, random)
		for i := range paths {
			x, y := 72+460*random.Float64(), 260+460*random.Float64()
			p.Line(x, y, x+float64(i%3)*2, y+float64(i%2)*3+float64(i%3/2))
		}
		return doc
	})
}

func BenchmarkFiles(b *testing.B) {
	pdf := testpdf.Simple("One of many small files.")
	for _, files := range []int{100, 1000} {
		folder := b.TempDir()
		for i := range files {
			if err := os.WriteFile(filepath.Join(folder, fmt.Sprint(i, ".pdf")), pdf, 0o644); err != nil {
				b.Fatal(err)
			}
		}
		b.Run(fmt.Sprint(files), func(b *testing.B) {
			for b.Loop() {
				summary, err := pdf2md.ConvertAll(b.Context(), []string{folder}, pdf2md.Options{}, pdf2md.Batch{Overwrite: true})
				if err != nil || summary.Converted != files {
					b.Fatal(summary, err)
				}
			}
		})
	}
}

// BenchmarkDocuments converts the files that are named after -args. With -cpuprofile, it shows where the time goes.
func BenchmarkDocuments(b *testing.B) {
	if flag.NArg() == 0 {
		b.Skip("no documents are named")
	}
	for b.Loop() {
		for _, name := range flag.Args() {
			pdf, err := os.ReadFile(name)
			if err != nil {
				b.Fatal(err)
			}
			if _, err := pdf2md.Convert(b.Context(), name, pdf, pdf2md.Options{}); err != nil {
				b.Log(name, err)
			}
		}
	}
}
