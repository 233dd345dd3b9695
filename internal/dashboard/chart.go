package dashboard

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/resource"
)

// A chart is an SVG that is one unit wide for each bucket and chartHeight units high, and the browser stretches it
// to fit. The labels are HTML, so that they are not stretched with it.
const chartHeight = 100

type chart struct {
	Title, Top string
	Start, End resource.Time
	Width      int
	Bars       []bar
	Line, Area string // SVG paths
}

type bar struct {
	X                      int
	Good, Bad, GoodY, BadY float64
	Start                  resource.Time
	Tip                    string
}

func newChart(title string, s resource.Stats) chart {
	return chart{Title: title, Start: s.Since, End: s.Buckets[len(s.Buckets)-1].Start, Width: len(s.Buckets)}
}

// axisTop rounds the largest value of a chart up to a round number, for the top of its axis.
func axisTop(most float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(max(most, 1))))
	return max(math.Ceil(most/unit), 1) * unit
}

func outcomeChart(s resource.Stats) chart {
	c, most := newChart("Attempts", s), int64(0)
	for _, b := range s.Buckets {
		most = max(most, b.Succeeded+b.Failed)
	}
	top := axisTop(float64(most))
	height := func(n int64) float64 {
		if n == 0 {
			return 0
		}
		return max(math.Round(float64(n)/top*chartHeight), 4) // one failure among thousands must still show
	}
	for x, b := range s.Buckets {
		bad := height(b.Failed)
		good := min(height(b.Succeeded), chartHeight-bad)
		c.Bars = append(c.Bars, bar{
			X: x, Good: good, Bad: bad, GoodY: chartHeight - good, BadY: chartHeight - good - bad, Start: b.Start,
			Tip: fmt.Sprintf("%s succeeded, %s failed", count(b.Succeeded), count(b.Failed)),
		})
	}
	c.Top = count(int64(top))
	return c
}

// lineChart draws value for each bucket. It leaves a gap where value returns false.
func lineChart(title string, s resource.Stats, value func(resource.Bucket) (float64, bool), format func(float64) string) chart {
	c, most := newChart(title, s), 0.0
	for _, b := range s.Buckets {
		v, _ := value(b)
		most = max(most, v)
	}
	top := axisTop(most)
	var line, area strings.Builder
	joined := false
	for x, b := range s.Buckets {
		v, ok := value(b)
		if ok {
			y, move := chartHeight-v/top*(chartHeight-2)-1, "M"
			if joined {
				move = "L"
			}
			fmt.Fprintf(&line, "%s%d %.1fh1", move, x, y)
			fmt.Fprintf(&area, "M%d %.1fh1V%dh-1z", x, y, chartHeight)
			c.Bars = append(c.Bars, bar{X: x, Start: b.Start, Tip: format(v)})
		}
		joined = ok
	}
	c.Line, c.Area, c.Top = line.String(), area.String(), format(top)
	return c
}

func latencyChart(s resource.Stats) chart {
	return lineChart("Average response time", s, func(b resource.Bucket) (float64, bool) { return b.AvgDurationMs, b.Succeeded+b.Failed > 0 }, millis)
}

func countChart(title string, s resource.Stats, value func(resource.Bucket) int64) chart {
	return lineChart(title, s, func(b resource.Bucket) (float64, bool) { return float64(value(b)), true }, func(v float64) string { return count(int64(v)) })
}

// trends holds the charts and totals of a time range.
type trends struct {
	Total  resource.Tally
	Charts []chart
}

// SuccessRate returns the percentage of attempts that succeeded. It rounds down, so it shows 100% only if none
// failed.
func (t trends) SuccessRate() string {
	attempts := t.Total.Succeeded + t.Total.Failed
	if attempts == 0 {
		return "–"
	}
	return fmt.Sprint(math.Floor(1000*float64(t.Total.Succeeded)/float64(attempts))/10, "%")
}

// span is a time range that ends now.
type span struct {
	Name, Label string
	length      time.Duration
}

// Spans lists the ranges that charts can show.
func (*page) Spans() []span {
	const day = 24 * time.Hour
	return []span{{"1h", "Hour", time.Hour}, {"24h", "Day", day}, {"7d", "Week", 7 * day}, {"30d", "Month", 30 * day}}
}

// Span returns the range that the URL selects. The default is the last hour.
func (p *page) Span() span {
	for _, s := range p.Spans() {
		if s.Name == p.Form.Get("range") {
			return s
		}
	}
	return p.Spans()[0]
}

func (p *page) statsQuery() resource.StatsQuery {
	return resource.StatsQuery{Since: resource.At(p.manage.Clock.Now().Add(-p.Span().length))}
}
