package limit

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// Size is a number of bytes. As a flag's value, it is written as in 500MB or 1.5G.
type Size int64

// The units are powers of 1024.
const (
	KB Size = 1 << (10 * (iota + 1))
	MB
	GB
	TB
)

var units = []struct {
	letter string
	size   Size
}{{"T", TB}, {"G", GB}, {"M", MB}, {"K", KB}}

// String is exact, so that Set gives the same size again.
func (s Size) String() string {
	if s == 0 {
		return "0" // pflag then shows no default in the help
	}
	for _, unit := range units {
		if s%unit.size == 0 {
			return strconv.FormatInt(int64(s/unit.size), 10) + unit.letter + "B"
		}
	}
	return strconv.FormatInt(int64(s), 10) + "B"
}

// Set reads a size above zero.
func (s *Size) Set(text string) error {
	text, scale := strings.TrimSuffix(strings.ToUpper(strings.TrimSpace(text)), "B"), Size(1)
	for _, unit := range units {
		if number, found := strings.CutSuffix(strings.TrimSuffix(text, "I"), unit.letter); found {
			text, scale = number, unit.size
			break
		}
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	bytes := math.Round(number * float64(scale))
	if inRange := bytes >= 1 && bytes <= float64(1024*TB); err != nil || !inRange {
		return errors.New("give a size above zero, such as 500MB or 8GB")
	}
	*s = Size(bytes)
	return nil
}

// Type names the flag's kind of value.
func (*Size) Type() string { return "size" }
