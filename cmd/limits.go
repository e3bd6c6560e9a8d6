package cmd

import (
	"context"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/internal/worker"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// inProcessVariable turns the workers off, for a profiler or a debugger.
const inProcessVariable = "MDBRIDGE_IN_PROCESS"

const maxSizeHelp = "refuse a file above this `SIZE` (default 1GB)"

// limitFlags adds the limits on reading one PDF. It returns --max-memory, which Options lacks.
// slowFlag is the command's flag that lengthens the default timeout.
func limitFlags(flags *pflag.FlagSet, o *pdf2md.Options, slowFlag string) *limit.Size {
	memory := worker.DefaultMaxMemory
	flags.DurationVar(&o.Timeout, "timeout", 0, "give up on a file after this `TIME`, such as 30s (default 5m, or 3h with "+slowFlag+")")
	sizeFlag(flags, &o.MaxSize, "max-size", maxSizeHelp)
	flags.IntVar(&o.MaxPages, "max-pages", 0, "refuse a file with more than `N` pages (default 100000)")
	flags.Int64Var(&o.MaxPixels, "max-pixels", 0, "refuse to draw an image of more than `N` pixels (default 1000000000)")
	sizeFlag(flags, &o.MaxDecompressed, "max-decompressed", "refuse a file that unpacks to more than this `SIZE` at once (default 1GB)")
	sizeFlag(flags, &o.MaxStack, "max-stack", "refuse a file whose nesting takes more stack than this `SIZE` (default 1MB)")
	flags.Var(&memory, "max-memory", "give up on a file that needs more memory than this `SIZE`")
	return &memory
}

func sizeFlag(flags *pflag.FlagSet, bytes *int64, name, usage string) {
	flags.Var((*limit.Size)(bytes), name, usage)
}

// withWorkers returns a context in which documents are read by worker
// processes, and a function that waits for their end.
func (c *console) withWorkers(ctx context.Context, memory limit.Size) (context.Context, func()) {
	if !c.ownsProcess || os.Getenv(inProcessVariable) != "" {
		return ctx, func() {}
	}
	env := slices.DeleteFunc(os.Environ(), func(entry string) bool {
		name, _, _ := strings.Cut(entry, "=")
		return strings.EqualFold(name, passwordVariable)
	})
	ctx, pool := worker.NewPool(ctx, memory, env)
	return ctx, pool.Close
}
