// Package pagerange reads and writes selections of pages, such as "1-3,7,10-".
package pagerange

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// pageRange includes both its ends.
type pageRange struct{ first, last int }

// Validate returns a usage error if a selection is malformed.
func Validate(selection string) error {
	_, err := parse(selection)
	return err
}

// parse reads a selection such as "1-3,7,10-". An empty one is all pages.
func parse(selection string) ([]pageRange, error) {
	if strings.TrimSpace(selection) == "" {
		return []pageRange{{1, math.MaxInt}}, nil
	}
	var ranges []pageRange
	for part := range strings.SplitSeq(selection, ",") {
		from, to, isRange := strings.Cut(strings.ReplaceAll(part, "–", "-"), "-")
		if !isRange {
			to = from
		}
		r := pageRange{parseBound(from, 1), parseBound(to, math.MaxInt)}
		if r.first < 1 || r.last < r.first || strings.TrimSpace(from+to) == "" {
			return nil, diag.Errorf(diag.Usage, "%q is not a page or a range of pages; count from 1, as in 1-3,7,10-", strings.TrimSpace(part))
		}
		ranges = append(ranges, r)
	}
	return ranges, nil
}

// parseBound returns 0 for what is not a page number.
func parseBound(s string, open int) int {
	if s = strings.TrimSpace(s); s == "" {
		return open
	}
	number, err := strconv.ParseUint(s, 10, 31)
	if err != nil {
		return 0
	}
	return int(number)
}

// Select returns the selected pages of a file that has count of them, once each
// and in order. The selection counts so many pages before the file's first. A
// range may run past the end, so that one selection suits many files.
func Select(selection string, before, count int) ([]int, error) {
	ranges, err := parse(selection)
	if err != nil {
		return nil, err
	}
	var numbers []int
	for number := 1; number <= count; number++ {
		if slices.ContainsFunc(ranges, func(r pageRange) bool { return r.first <= before+number && before+number <= r.last }) {
			numbers = append(numbers, number)
		}
	}
	return numbers, nil
}

// Name writes ascending page numbers as "page 4" or "pages 1-3,7", in the
// form that --pages takes.
func Name(numbers []int) string {
	if len(numbers) == 1 {
		return fmt.Sprint("page ", numbers[0])
	}
	var parts []string
	for start := 0; start < len(numbers); {
		end := start
		for end+1 < len(numbers) && numbers[end+1] == numbers[end]+1 {
			end++
		}
		part := strconv.Itoa(numbers[start])
		if end > start {
			part += "-" + strconv.Itoa(numbers[end])
		}
		parts, start = append(parts, part), end+1
	}
	return "pages " + strings.Join(parts, ",")
}
