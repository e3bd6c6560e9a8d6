package pdf2md

import "github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"

// MuPDFVersion returns the release of MuPDF that is linked in, such as "1.28.0".
func MuPDFVersion() string { return mupdf.Version }
