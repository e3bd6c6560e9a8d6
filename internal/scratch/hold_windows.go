package scratch

import "os"

// hold locks nothing, so nothing is swept. Windows has its own cleaner of temporary files.
func hold(string) *os.File { return nil }
