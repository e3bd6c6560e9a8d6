package browser

import (
	"cmp"
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/go-rod/rod/lib/cdp"
	"github.com/go-rod/rod/lib/proto"
)

// Origin is the address of our pages. It never resolves: each request is answered from memory.
const Origin = "https://mdbridge.invalid"

// Response is the answer to a page's request.
type Response struct {
	ContentType string
	Body        []byte
}

// Server answers a request for a path under Origin.
type Server func(path string) (Response, bool)

// Tab is one page of a browser. It serves one caller at a time.
type Tab struct {
	browser *Browser
	target  proto.TargetTargetID
	id      proto.TargetSessionID
	serve   Server
	life    context.Context
	end     context.CancelCauseFunc
}

// Open returns a new tab that shows the server's "/", with print styles on.
func (b *Browser) Open(ctx context.Context, serve Server) (*Tab, error) {
	b.front.Lock()
	created, err := proto.TargetCreateTarget{URL: "about:blank"}.Call(b.session(ctx))
	b.front.Unlock()
	if err != nil {
		return nil, err
	}
	attached, err := proto.TargetAttachToTarget{TargetID: created.TargetID, Flatten: true}.Call(b.session(ctx))
	if err != nil {
		return nil, err
	}
	t := &Tab{browser: b, target: created.TargetID, id: attached.SessionID, serve: serve}
	t.life, t.end = context.WithCancelCause(b.life)
	b.tabs.Store(string(t.id), t)
	if err := (proto.FetchEnable{}).Call(t.session(ctx)); err != nil {
		return nil, err
	}
	opened, err := proto.PageNavigate{URL: Origin + "/"}.Call(t.session(ctx))
	if err != nil {
		return nil, err
	}
	if opened.ErrorText != "" {
		return nil, errors.New(opened.ErrorText)
	}
	return t, proto.EmulationSetEmulatedMedia{Media: "print"}.Call(t.session(ctx))
}

func (t *Tab) session(ctx context.Context) session {
	return session{client: t.browser.client, ctx: ctx, life: t.life, id: t.id}
}

// Browser returns the browser that the tab belongs to.
func (t *Tab) Browser() *Browser { return t.browser }

// Close gives up a tab that has failed. If that fails too, it goes with its browser.
func (t *Tab) Close(ctx context.Context) {
	t.end(ErrGone)
	t.browser.tabs.Delete(string(t.id))
	_, _ = proto.TargetCloseTarget{TargetID: t.target}.Call(t.browser.session(ctx))
}

func (t *Tab) handle(event *cdp.Event) {
	switch event.Method {
	case proto.FetchRequestPaused{}.ProtoEvent():
		var request proto.FetchRequestPaused
		if json.Unmarshal(event.Params, &request) == nil {
			go t.answer(request)
		}
	case proto.InspectorTargetCrashed{}.ProtoEvent(), proto.InspectorDetached{}.ProtoEvent():
		t.end(ErrGone)
	}
}

// answer ignores errors: they mean that the tab is gone, which its caller learns anyway.
func (t *Tab) answer(paused proto.FetchRequestPaused) {
	if path, ours := strings.CutPrefix(paused.Request.URL, Origin+"/"); ours {
		if response, ok := t.serve("/" + path); ok {
			_ = proto.FetchFulfillRequest{
				RequestID: paused.RequestID, ResponseCode: 200, Body: response.Body,
				ResponseHeaders: []*proto.FetchHeaderEntry{
					{Name: "Content-Type", Value: response.ContentType},
					{Name: "Cache-Control", Value: "max-age=31536000, immutable"},
				},
			}.Call(t.session(t.life))
			return
		}
	}
	_ = proto.FetchFailRequest{RequestID: paused.RequestID, ErrorReason: proto.NetworkErrorReasonBlockedByClient}.Call(t.session(t.life))
}

// Evaluate runs a script in the page, awaits its value, and returns that as JSON.
func (t *Tab) Evaluate(ctx context.Context, script string) ([]byte, error) {
	result, err := proto.RuntimeEvaluate{Expression: script, AwaitPromise: true, ReturnByValue: true}.Call(t.session(ctx))
	if err != nil {
		return nil, err
	}
	if thrown := result.ExceptionDetails; thrown != nil {
		return nil, fmt.Errorf("%s %s", thrown.Text, result.Result.Description)
	}
	return result.Result.Value.MarshalJSON()
}

// Print returns the page as a tagged PDF, on the sheets that its CSS asks for.
func (t *Tab) Print(ctx context.Context) ([]byte, error) {
	printed, err := proto.PagePrintToPDF{
		PrintBackground: true, PreferCSSPageSize: true, GenerateTaggedPDF: true,
		// A single message could not hold a book of photographs.
		TransferMode: proto.PagePrintToPDFTransferModeReturnAsStream,
	}.Call(t.session(ctx))
	if err != nil {
		return nil, err
	}
	var pdf []byte
	for chunkSize := 4 << 20; ; {
		chunk, err := proto.IORead{Handle: printed.Stream, Size: &chunkSize}.Call(t.session(ctx))
		if err != nil {
			return nil, cmp.Or(CheckTempFolder(), err)
		}
		if !chunk.Base64Encoded {
			pdf = append(pdf, chunk.Data...)
		} else if pdf, err = base64.StdEncoding.AppendDecode(pdf, []byte(chunk.Data)); err != nil {
			return nil, err
		}
		if chunk.EOF {
			return pdf, proto.IOClose{Handle: printed.Stream}.Call(t.session(ctx))
		}
	}
}
