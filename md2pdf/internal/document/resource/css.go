package resource

import (
	"context"
	"errors"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
)

// More imports than any real stylesheet has; it ends a circle of them.
const maxImports = 64

// EmbedCSS embeds what a stylesheet refers to, and returns it with the new
// addresses. What cannot be read is a warning.
func (l Loader) EmbedCSS(ctx context.Context, text string) (string, []diag.Message) {
	sheet := &stylesheet{}
	return sheet.rewrite(ctx, l, text), sheet.messages
}

type stylesheet struct {
	imports  int
	messages []diag.Message
}

func (s *stylesheet) rewrite(ctx context.Context, l Loader, text string) string {
	return css.ReplaceAddresses(text, func(reference css.Reference) string {
		embed := l.Embed
		if reference.IsImport {
			embed = func(ctx context.Context, address string) (string, error) { return s.embedImport(ctx, l, address) }
		}
		address, err := embed(ctx, reference.Address)
		if err != nil {
			s.messages = append(s.messages, Warning("a stylesheet's", reference.Address, err))
			return "data:,"
		}
		return address
	})
}

func (s *stylesheet) embedImport(ctx context.Context, l Loader, reference string) (string, error) {
	if s.imports++; s.imports > maxImports {
		return "", errors.New("the imports go round in a circle")
	}
	asset, inner, err := l.load(ctx, reference)
	if err != nil {
		return "", err
	}
	text, _, err := source.Decode(asset.Data)
	if err != nil {
		return "", errors.New("it is not a stylesheet")
	}
	return l.add(Asset{ContentType: "text/css; charset=utf-8", Data: []byte(s.rewrite(ctx, inner, text))}), nil
}

// Warning says that something, such as "the image", was left out.
func Warning(what, reference string, err error) diag.Message {
	code := conversion.CodeMissingFile
	if coded, ok := errors.AsType[*diag.Error](err); ok {
		code = coded.Code
	}
	return diag.Warnf(code, "%s %q is left out: %v", what, Readable(reference), err)
}

// Readable returns a reference as a message should show it.
func Readable(reference string) string {
	if kind, _, found := strings.Cut(reference, ","); found && strings.HasPrefix(kind, "data:") {
		return kind
	}
	return Unescape(reference)
}
