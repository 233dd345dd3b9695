package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"text/tabwriter"
	"time"
)

// figure is one number from one run.
type figure struct {
	unit  string
	value float64
}

func milliseconds(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

// row is one line of a comparison: a sender, and how to measure it.
type row struct {
	name    string
	start   starter
	https   bool
	measure func(*target, *receiver) ([]figure, error)
}

func (r row) once() ([]figure, error) {
	receiver := newReceiver(r.https)
	defer receiver.Close()
	t, err := r.start(receiver)
	if err != nil {
		return nil, err
	}
	defer t.stop()
	return r.measure(t, receiver)
}

// compare measures every row, runs times, and prints the medians. It alternates between the rows, so that other
// load on the machine affects them all equally. The ratio compares each row's first figure with that of the top
// row.
func (b *bench) compare(runs int, rows ...row) error {
	rows = slices.DeleteFunc(rows, func(r row) bool {
		return !strings.Contains(r.name, b.only) || strings.HasPrefix(r.name, "Outpost") && b.outpostURL == ""
	})
	results := make([][][]figure, len(rows))
	for range runs {
		for i, r := range rows {
			figures, err := r.once()
			if err != nil {
				return fmt.Errorf("%s: %w", r.name, err)
			}
			results[i] = append(results[i], figures)
		}
	}
	out := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	for i, r := range rows {
		fmt.Fprint(out, r.name)
		for column, f := range results[i][0] {
			low, median, high := spread(results[i], column)
			if fmt.Fprintf(out, "\t%s %s", round(median), f.unit); column > 0 {
				continue
			}
			if runs > 1 {
				fmt.Fprintf(out, " (%s to %s)", round(low), round(high))
			}
			if _, top, _ := spread(results[0], 0); len(rows) > 1 {
				fmt.Fprintf(out, "\tx%.2f", median/top)
			}
		}
		fmt.Fprintln(out)
	}
	return out.Flush()
}

func spread(runs [][]figure, column int) (low, median, high float64) {
	var values []float64
	for _, figures := range runs {
		values = append(values, figures[column].value)
	}
	slices.Sort(values)
	n := len(values)
	return values[0], (values[(n-1)/2] + values[n/2]) / 2, values[n-1]
}

func round(v float64) string {
	if v >= 100 {
		return fmt.Sprintf("%.0f", v)
	}
	return fmt.Sprintf("%.3g", v)
}
