package mupdf

// #cgo LDFLAGS: -lpthread -lssp
import "C"
