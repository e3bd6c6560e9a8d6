package mupdf

// The linker sends MuPDF's own calls of these functions to shortcut_*.c.

// #cgo LDFLAGS: -Wl,--wrap=pdf_lex -Wl,--wrap=pdf_lookup_cmap_full
// #cgo LDFLAGS: -Wl,--wrap=pdf_tos_make_trm -Wl,--wrap=pdf_tos_move_after_char
// #cgo LDFLAGS: -Wl,--wrap=FT_Get_Name_Index -Wl,--wrap=fz_md5_buffer
import "C"
