// Command bench measures the built postern binary from outside, and compares it with a relay that stores nothing.
// All its traffic stays on loopback.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
)

// bench is one invocation's settings and scratch space.
type bench struct {
	ctx context.Context
	dir string

	runs      int
	duration  time.Duration
	scale     float64
	binary    string
	profiles  string
	only      string
	payloads  string
	roundTrip time.Duration
	env       []string // more variables for each sender

	outpostURL, outpostKey string
}

func main() {
	if len(os.Args) == 2 && os.Args[1] == relayCommand {
		runRelay()
		return
	}
	var b bench
	flag.IntVar(&b.runs, "runs", 3, "alternating runs of each measure; the median is reported")
	flag.DurationVar(&b.duration, "duration", 5*time.Second, "how long each run publishes")
	flag.Float64Var(&b.scale, "scale", 1, "size of the backlog and history scenarios, as a fraction")
	flag.StringVar(&b.binary, "binary", "", "postern binary to measure (default: build ./cmd/postern)")
	flag.StringVar(&b.profiles, "profiles", "", "directory to save a CPU profile of each run in")
	flag.StringVar(&b.only, "only", "", "measure only the senders whose name contains this text")
	flag.StringVar(&b.payloads, "payloads", "", "JSON Lines file with the events' data for the disk scenario (default: generated)")
	flag.DurationVar(&b.roundTrip, "round-trip", 2*time.Millisecond, "network delay to a distant database, there and back")
	flag.StringVar(&b.outpostURL, "outpost", "", "base URL of an Outpost on loopback, to measure it as well")
	flag.StringVar(&b.outpostKey, "outpost-key", "", "its API key")
	flag.Usage = usage
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func usage() {
	fmt.Fprintln(os.Stderr, "Usage: go run ./bench [flags] [scenario ... | all]\n\nScenarios (* runs by default):")
	for _, s := range scenarios {
		fmt.Fprintf(os.Stderr, "  %s %-11s %s\n", map[bool]string{true: " ", false: "*"}[s.long], s.name, s.about)
	}
	fmt.Fprintln(os.Stderr, "\nFlags:")
	flag.PrintDefaults()
}

func (b *bench) run(names []string) (err error) {
	for _, name := range names {
		if name != "all" && !slices.ContainsFunc(scenarios, func(s scenario) bool { return s.name == name }) {
			return fmt.Errorf("there is no scenario %q; -h lists them", name)
		}
	}
	var stop func()
	b.ctx, stop = signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if b.dir, err = os.MkdirTemp("", "postern-bench-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.dir) //nolint:errcheck // scratch space
	if b.binary == "" {
		b.binary = filepath.Join(b.dir, "postern")
		if out, err := exec.CommandContext(b.ctx, "go", "build", "-o", b.binary, "./cmd/postern").CombinedOutput(); err != nil {
			return fmt.Errorf("build postern (run this from the repository's root): %w\n%s", err, out)
		}
	}
	fmt.Printf("%s, %d cores; medians of %d alternating runs of %v, with the range\n", runtime.Version(), runtime.NumCPU(), b.runs, b.duration)
	for _, s := range scenarios {
		if slices.Contains(names, s.name) || slices.Contains(names, "all") || len(names) == 0 && !s.long {
			fmt.Printf("\n%s: %s\n%s\n", s.name, s.about, strings.Repeat("-", 72))
			if err := s.run(b); err != nil {
				return fmt.Errorf("%s: %w", s.name, err)
			}
		}
	}
	return nil
}
