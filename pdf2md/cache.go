package pdf2md

import (
	"fmt"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/cache"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/recognise"
)

// cacheKey covers every option, those yet to come too, but the ones that
// cannot change a result that is stored.
func cacheKey(name string, pdf []byte, opts Options) (cache.Key, error) {
	opts.Password, opts.From, opts.CacheDir = "", "", ""
	return cache.NewKey(pdf, fmt.Sprintf("%q %#v %q", name, opts.withoutLimits(), recognise.EngineStamps(opts.ocr())))
}

// recall returns the stored result, or nil.
func recall(name string, pdf []byte, opts Options) *Result {
	if opts.CacheDir == "" {
		return nil
	}
	key, err := cacheKey(name, pdf, opts)
	if err != nil {
		return nil
	}
	result := cache.Load[Result](opts.CacheDir, key)
	if result != nil {
		result.Messages = append(result.Messages, diag.Infof(conversion.CodeCached, "the result is from the cache"))
	}
	return result
}

// remember stores the whole result, or adds a warning to it.
func remember(name string, pdf []byte, opts Options, result *Result) {
	if opts.CacheDir == "" {
		return
	}
	key, err := cacheKey(name, pdf, opts)
	if err == nil {
		err = cache.Store(opts.CacheDir, key, result)
	}
	if err != nil {
		result.Messages = append(result.Messages, diag.Warnf(conversion.CodeCacheFailed, "the result was not cached (%v); set MDBRIDGE_CACHE_DIR to a folder that can be written", err))
	}
}
