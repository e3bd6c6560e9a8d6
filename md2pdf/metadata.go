package md2pdf

import (
	"fmt"
	"os"
	"strconv"
	"time"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
)

func (c *converter) readEpoch() error {
	value := os.Getenv("SOURCE_DATE_EPOCH")
	if value == "" {
		return nil
	}
	seconds, err := strconv.ParseInt(value, 10, 64)
	if c.epoch = time.Unix(seconds, 0).UTC(); err != nil || c.epoch.Year() > 9999 || seconds < 0 {
		return fmt.Errorf("SOURCE_DATE_EPOCH is %q, which is no count of seconds since 1970", value)
	}
	return nil
}

// The ways of writing a date that can mean only one thing.
var dateLayouts = []string{
	time.RFC3339, "2006-01-02T15:04:05", "2006-01-02 15:04:05 -0700", time.DateTime, "2006-01-02 15:04", "2006-1-2", "2006/1/2",
	"2 January 2006", "January 2, 2006", "2 Jan 2006", "Jan 2, 2006", "2.1.2006", "January 2006", "2006-01", "2006",
}

func (c *converter) metadata(meta document.Meta) pdffile.Metadata {
	m := pdffile.Metadata{Title: meta.Title, Author: meta.Author, Subject: meta.Subject, Keywords: meta.Keywords, Date: c.epoch}
	for _, layout := range dateLayouts {
		if date, err := time.Parse(layout, meta.Date); err == nil {
			m.Date = date
			break
		}
	}
	return m
}
