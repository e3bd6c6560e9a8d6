package resource

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
)

// Comments and strings are matched too, so that what they hold is passed over.
var cssReference = regexp.MustCompile(`(?is)/\*.*?\*/` +
	`|(@import\s*)?\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*?))\s*\)` +
	`|(@import\s*)(?:"([^"]*)"|'([^']*)')` +
	`|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`)

// More imports than any real stylesheet has; it ends a circle of them.
const maxImports = 64

// EmbedCSS embeds what a stylesheet refers to, and returns it with the new
// addresses. What cannot be read is a warning.
func (l Loader) EmbedCSS(ctx context.Context, css string) (string, []diag.Message) {
	sheet := &stylesheet{}
	return sheet.rewrite(ctx, l, css), sheet.messages
}

type stylesheet struct {
	imports  int
	messages []diag.Message
}

func (s *stylesheet) rewrite(ctx context.Context, l Loader, css string) string {
	return cssReference.ReplaceAllStringFunc(css, func(found string) string {
		match := cssReference.FindStringSubmatch(found)
		rule := cmp.Or(match[1], match[5])
		reference := strings.ReplaceAll(cmp.Or(match[2], match[3], match[4], match[6], match[7]), `\ `, " ")
		if reference == "" {
			return found
		}
		embed := l.Embed
		if rule != "" {
			embed = func(ctx context.Context, reference string) (string, error) { return s.embedImport(ctx, l, reference) }
		}
		address, err := embed(ctx, reference)
		if err != nil {
			s.messages = append(s.messages, Warning("a stylesheet's", reference, err))
			address = "data:,"
		} else if address == reference {
			return found
		}
		return fmt.Sprintf("%surl(%q)", rule, address)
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
	css, _, err := source.Decode(asset.Data)
	if err != nil {
		return "", errors.New("it is not a stylesheet")
	}
	return l.add(Asset{ContentType: "text/css; charset=utf-8", Data: []byte(s.rewrite(ctx, inner, css))}), nil
}

// Warning says that something, such as "the image", was left out.
func Warning(what, reference string, err error) diag.Message {
	code := CodeMissing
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
