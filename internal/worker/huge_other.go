//go:build !linux

package worker

// Expect tells a worker the size of its input, which only Linux has a use for.
func Expect(int) {}
