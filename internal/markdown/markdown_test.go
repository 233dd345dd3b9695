package markdown

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/net/html"
)

var rendered = map[string]string{
	"**Paid** in `full`":               "<p><strong>Paid</strong> in <code>full</code></p>",
	"# Title":                          "<h3>Title</h3>",
	"<script>alert(1)</script>":        "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>",
	"Send <token> back":                "<p>Send &lt;token&gt; back</p>",
	"[docs](https://a.test/x)":         `<p><a href="https://a.test/x" target="_blank" rel="noopener">docs</a></p>`,
	"[*a* b](javascript:alert(1))":     "<p><em>a</em> b</p>",
	"[a](java&#115;cript:alert(1))":    "<p>a</p>",
	"[a](data:text/html,x) [b](/keys)": "<p>a b</p>",
	"[a](//a.test)":                    "<p>a</p>",
	"<javascript:alert(1)>":            "<p>javascript:alert(1)</p>",
	"![flow](https://a.test/f.png)":    `<p><a href="https://a.test/f.png" target="_blank" rel="noopener">flow</a></p>`,
	"[![a](https://i.test)](http://b)": `<p><a href="http://b" target="_blank" rel="noopener">a</a></p>`,
	"![](data:image/png;base64,AAAA)":  "<p>image</p>",
	"| a |\n|--:|\n| 1 |":              "<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>1</td></tr></tbody></table>",
}

func TestHTML(t *testing.T) {
	for source, want := range rendered {
		if got := strings.ReplaceAll(string(HTML(source, 1000)), "\n", ""); got != want {
			t.Errorf("%q gives\n%s, want\n%s", source, got, want)
		}
	}
}

func TestHTMLKeepsToItsLimit(t *testing.T) {
	source := "Start " + strings.Repeat("[a] ", 500) + "\n\n[a]: https://a.test/" + strings.Repeat("x", 1000)
	if got := HTML(source, 2000); len(got) > 2000 || !strings.HasPrefix(string(got), "<p>Start [a]") {
		t.Errorf("got %d bytes: %.40s", len(got), got)
	}
}

func TestSummary(t *testing.T) {
	for source, want := range map[string]string{
		"": "",
		"An **order** was\n[paid](https://a.test). It ships next.": "An order was paid.",
		"# Order paid\n\nSent once, e.g. By `R&D` <team>.\n\nMore": "Sent once, e.g. By R&D <team>.",
		"# Only a title":              "Only a title",
		strings.Repeat("longer ", 40): strings.Repeat("longer ", 13) + "longer…",
		strings.Repeat("é", 80):       strings.Repeat("é", 48) + "…",
	} {
		if got := Summary(source); got != want {
			t.Errorf("%q gives %q, want %q", source, got, want)
		}
	}
}

func FuzzHTML(f *testing.F) {
	for source := range rendered {
		f.Add(source)
	}
	tags := strings.Fields("p a em strong del code pre h3 h4 h5 h6 ul ol li hr br blockquote table thead tbody tr th td")
	safeLink := regexp.MustCompile(`^(?i:https?://|mailto:)`)
	f.Fuzz(func(t *testing.T, source string) {
		out := string(HTML(source, 4000))
		if summary := Summary(source); len(out) > 4000 || len(summary) > MaxSummary || utf8.ValidString(source) && !utf8.ValidString(summary) {
			t.Fatalf("%d bytes of HTML, and the summary %q", len(out), summary)
		}
		for z := html.NewTokenizer(strings.NewReader(out)); z.Next() != html.ErrorToken; {
			token := z.Token()
			if token.Type != html.TextToken && !slices.Contains(tags, token.Data) {
				t.Fatalf("%s holds %s", out, token)
			}
			for _, a := range token.Attr {
				if !slices.Contains([]string{"target", "rel", "start", "class"}, a.Key) && (a.Key != "href" || !safeLink.MatchString(a.Val)) {
					t.Fatalf("%s holds %s", out, token)
				}
			}
		}
	})
}

func TestShortRowsCannotMakeAHugeTable(t *testing.T) {
	source := strings.Repeat("|a", 500) + "\n" + strings.Repeat("|-", 500) + strings.Repeat("\nb", 500)
	if out := HTML(source, 100<<20); len(out) > 2*len(source) {
		t.Errorf("%d bytes became %d", len(source), len(out))
	}
}
