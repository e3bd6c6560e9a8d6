// Package roundtrip has the tests that need both converters, which do not import
// each other.
package roundtrip
