package resource

import (
	"context"
	"errors"
	"fmt"
	"mime"
	"net/http"
	"net/url"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// RemoteDeadline is how long one address may take, in all. Only tests change it.
var RemoteDeadline = 15 * time.Second

// remote returns a reference as an address on the network, or nil if it names a file.
// All that a fetched stylesheet names is on the network.
func (l Loader) remote(reference string) *url.URL {
	address, err := url.Parse(reference)
	switch {
	case l.remoteBase != nil && err != nil:
		return &url.URL{}
	case l.remoteBase != nil:
		return l.remoteBase.ResolveReference(address)
	case err != nil:
		return nil
	case strings.HasPrefix(reference, "//"):
		address.Scheme = "https"
		return address
	case address.Scheme == "http", address.Scheme == "https":
		return address
	}
	return nil
}

// Prefetch fetches the remote ones among references side by side, so that a
// silent server costs one deadline and not one for each of its images.
func (l *Loader) Prefetch(ctx context.Context, references []string) {
	const atOnce = 8
	fetched := map[string]*download{}
	var group errgroup.Group
	group.SetLimit(atOnce)
	for _, reference := range references {
		if address := l.remote(reference); address != nil && fetched[address.String()] == nil {
			result := &download{}
			fetched[address.String()] = result
			group.Go(func() error {
				result.asset, result.err = l.fetch(ctx, address)
				return nil
			})
		}
	}
	_ = group.Wait() // each result has its own error
	l.fetched = fetched
}

type download struct {
	asset Asset
	err   error
}

func (l Loader) fetch(ctx context.Context, address *url.URL) (Asset, error) {
	if !l.AllowRemote {
		return Asset{}, diag.Errorf(conversion.CodeRemoteBlocked, "it is on the network; --allow-remote fetches it")
	}
	if known := l.fetched[address.String()]; known != nil {
		return known.asset, known.err
	}
	ctx, cancel := context.WithTimeout(ctx, RemoteDeadline)
	defer cancel()
	asset, err := get(ctx, address)
	var cause *url.Error
	switch {
	case err == nil:
		return asset, nil
	case errors.Is(err, context.DeadlineExceeded):
		err = fmt.Errorf("no answer within %v", RemoteDeadline)
	case errors.As(err, &cause):
		err = cause.Err
	}
	return Asset{}, diag.Errorf(conversion.CodeRemoteFailed, "%w", err)
}

func get(ctx context.Context, address *url.URL) (Asset, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address.String(), nil)
	if err != nil {
		return Asset{}, err
	}
	request.Header.Set("User-Agent", "mdbridge")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return Asset{}, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return Asset{}, fmt.Errorf("the server answered %d %s", response.StatusCode, http.StatusText(response.StatusCode))
	}
	data, err := readLimited(response.Body)
	kind, _, _ := mime.ParseMediaType(response.Header.Get("Content-Type"))
	if !strings.HasPrefix(kind, "image/") {
		kind = contentType(address.Path, data)
	}
	return Asset{ContentType: kind, Data: data}, err
}
