package browser

import (
	"context"

	"github.com/go-rod/rod/lib/proto"
)

// Screenshot returns a part of the page, given in CSS pixels, as a PNG with so many dots to each.
func (t *Tab) Screenshot(ctx context.Context, top, width, height, dots int) ([]byte, error) {
	t.browser.front.Lock()
	defer t.browser.front.Unlock()
	if err := (proto.PageBringToFront{}).Call(t.session(ctx)); err != nil {
		return nil, err
	}
	shot, err := proto.PageCaptureScreenshot{
		Format: proto.PageCaptureScreenshotFormatPng, CaptureBeyondViewport: true, OptimizeForSpeed: true,
		Clip: &proto.PageViewport{Y: float64(top), Width: float64(width), Height: float64(height), Scale: float64(dots)},
	}.Call(t.session(ctx))
	if err != nil {
		return nil, err
	}
	return shot.Data, nil
}
