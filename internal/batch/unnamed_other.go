//go:build !linux

package batch

import "errors"

func createUnnamed(string, []byte) error { return errors.ErrUnsupported }
