package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// These read the part of PromQL that the dashboard and the alerts use. Anything else is reported as an unknown metric.
var (
	promMatcher  = regexp.MustCompile(`(\w+)\s*(?:=~|!~|!=|=)\s*"([^"]*)"`)
	promGrouping = regexp.MustCompile(`\b(?:by|without|on|ignoring)\s*\(([^)]*)\)`)
	promNoMetric = regexp.MustCompile(promGrouping.String() + `|\[[^\]]*\]|\b(?:and|or|unless|sum|max|count)\b`)
	promSelector = regexp.MustCompile(`\b([a-zA-Z_]\w*)\s*(\(|\{[^}]*\})?`)
	captionLabel = regexp.MustCompile(`\{\{\s*(?:\$labels\.)?(\w+)\s*\}\}`)
)

// exposed holds the values of each label of each metric.
type exposed map[string]map[string][]string

func scrapeNames(c *h.Client) exposed {
	metrics := exposed{"up": {}} // Prometheus adds it
	for _, sample := range regexp.MustCompile(`(?m)^(\w+)(.*)`).FindAllStringSubmatch(string(c.Get("/metrics").Body), -1) {
		name := sample[1]
		if metrics[name] == nil {
			metrics[name] = map[string][]string{}
		}
		for _, label := range promMatcher.FindAllStringSubmatch(sample[2], -1) {
			metrics[name][label[1]] = append(metrics[name][label[1]], label[2])
		}
	}
	return metrics
}

// unknown lists what a query, or the caption of its result, names and the server does not expose.
func (e exposed) unknown(query, caption string) (names []string) {
	labels := map[string]bool{"job": true, "instance": true} // Prometheus adds them
	for _, selector := range promSelector.FindAllStringSubmatch(promNoMetric.ReplaceAllString(query, " "), -1) {
		name, matchers := selector[1], selector[2]
		metric, ok := e[name]
		if !ok && matchers != "(" && (runtime.GOOS == "linux" || !strings.HasPrefix(name, "process_")) {
			names = append(names, name)
		}
		for label := range metric {
			labels[label] = true
		}
		for _, matcher := range promMatcher.FindAllStringSubmatch(matchers, -1) {
			for value := range strings.SplitSeq(matcher[2], "|") {
				if label := matcher[1]; label != "job" && !slices.Contains(metric[label], value) {
					names = append(names, fmt.Sprintf("%s=%s", label, value))
				}
			}
		}
	}
	for _, list := range slices.Concat(promGrouping.FindAllStringSubmatch(query, -1), captionLabel.FindAllStringSubmatch(caption, -1)) {
		for label := range strings.SplitSeq(list[1], ",") {
			if label = strings.TrimSpace(label); !labels[label] {
				names = append(names, label)
			}
		}
	}
	return names
}

func TestDashboardAndAlertsNameRealMetrics(t *testing.T) {
	h.Once(t)
	t.Parallel()
	metrics := scrapeNames(h.Start(t).Client)
	h.Equal(t, "the mistakes in a wrong query",
		metrics.unknown(`sum by (status) (rate(postern_attempts_total{outcome=~"timeout|timeuot"}[5m])) / attempts`, "{{pod}}"),
		[]string{"outcome=timeuot", "attempts", "status", "pod"})
	check := func(where, query, caption string) {
		if names := metrics.unknown(query, caption); query == "" || names != nil {
			t.Errorf("%s: the server does not expose %q, in %q", where, names, query)
		}
	}

	var dashboard struct {
		Templating struct {
			List []struct{ Name, Type, Query string }
		}
		Panels []struct {
			Title      string
			Datasource struct{ UID string }
			Targets    []struct{ Expr, LegendFormat string }
		}
	}
	h.Check(t, json.Unmarshal(must(os.ReadFile(h.InRepo("deploy/grafana-dashboard.json")))(t), &dashboard))
	queries := 0
	for _, variable := range dashboard.Templating.List {
		if variable.Type == "query" {
			metric, label, _ := strings.Cut(strings.TrimPrefix(variable.Query, "label_values("), ",")
			check(variable.Name, metric, "{{"+strings.TrimSuffix(label, ")")+"}}")
		}
	}
	for _, panel := range dashboard.Panels {
		for _, target := range panel.Targets {
			queries++
			check(panel.Title, target.Expr, target.LegendFormat)
			h.Equal(t, panel.Title+": the data source", panel.Datasource.UID, "${datasource}")
			h.Equal(t, panel.Title+": selectors that keep to one installation", strings.Count(target.Expr, `{job="$job"`), strings.Count(target.Expr, "{"))
			if strings.Contains(target.Expr, "postern_queue_depth") {
				h.Contains(t, panel.Title+": the query for a number that every replica reports", target.Expr, "max(postern_queue_depth")
			}
		}
	}

	var alerts struct {
		Groups []struct {
			Rules []struct {
				Alert, Expr string
				Annotations struct{ Summary string }
			}
		}
	}
	h.Check(t, yaml.Unmarshal(must(os.ReadFile(h.InRepo("deploy/alerts.yml")))(t), &alerts))
	rules := 0
	for _, group := range alerts.Groups {
		for _, rule := range group.Rules {
			rules++
			check(rule.Alert, rule.Expr, rule.Annotations.Summary)
		}
	}
	if queries == 0 || rules == 0 {
		t.Errorf("found %d queries in the dashboard, and %d alerts", queries, rules)
	}
}
