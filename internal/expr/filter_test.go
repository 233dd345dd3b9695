package expr

import (
	"fmt"
	"strings"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
)

const filterData = `{"priority":3,"score":3.0,"half":0.5,"mixed":[true,"x",1],"name":"Ada","none":null,
	"id":9007199254740993,"huge":123456789012345678901234567890,"next":123456789012345678901234567891,
	"user":{"tags":["a","b"]},"x-y":1,"one":1.0,"at":"2026-01-01T00:00:00Z"}`

func TestFiltersMatchAsPeopleExpect(t *testing.T) {
	for _, src := range []string{
		`data.priority >= 3`, `data.priority == 3.0`, `data.score == 3`, `3 == 3.0`, `data.priority > 2.5`,
		`data.score in [1, 3]`, `data.priority in [3.0]`, `3 in [1.0, 3.0]`, `size(data.mixed) == 3.0`,
		`true in data.mixed`, `"x" in data.mixed`, `1 in data.mixed`, `1.0 in data.mixed`,
		`!("1" in data.mixed)`, `!("true" in data.mixed)`, `!(false in data.mixed)`, `data.priority != "3"`,
		`data.mixed == [true, "x", 1.0]`, `data.mixed.exists(v, v == 1)`, `data.mixed[data.one] == "x"`, `data.mixed[data.score - 2] == "x"`,
		`data.user == {"tags": ["a", "b"]}`, `{"tags": ["a", "b"]} == data.user`, `data.user != {"tags": ["a"]}`,
		`data.id == 9007199254740993`, `data.id != 9007199254740992`, `data.id > 9007199254740992`,
		`data.huge != data.next`, `data.huge < data.next`, `data.next >= data.huge`, `data.huge > data.id`,
		`data.priority + data.half == 3.5`, `data.priority / 2 == 1.5`, `data.score % 2 == 1`, `-data.half < 0`,
		`data.none == null`, `data.name != null`, `has(data.none)`, `!has(data.gone)`, `"name" in data`, `data["x-y"] == 1`,
		`data.?gone.orValue(7) == 7`, `data.?user.?gone.?deeper.orValue(true)`, `data.gone == 1 || true`,
		`data.name.lowerAscii().startsWith("a")`, `data.name.matches("^A.a$")`, `matches(data.name, "d")`,
		`data.user.tags.all(t, size(t) == 1)`, `data.user.tags.exists_one(t, t == "a")`, `data.exists(k, k == "user")`,
		`data.user.tags.exists(event, event == "a")`, `type(data.half) == double`, `type(data.user) == map`,
		`event.type == "order.paid"`, `event["type"].endsWith(".paid")`, `has(event.subject)`, `!has(event.owner)`, `event.owner == ""`,
		`event.createdAt - timestamp(data.at) > duration("24h")`, `event.createdAt.getHours() == 5`,
		`event.createdAt.getHours("+02:00") == 7`,
	} {
		t.Run(src, func(t *testing.T) {
			if got, err := match(t, src, sampleVars(filterData)); !got || err != nil {
				t.Errorf("got %v, %v", got, err)
			}
			if got, err := match(t, "!("+src+")", sampleVars(filterData)); got || err != nil {
				t.Errorf("negated, got %v, %v", got, err)
			}
		})
	}
}

func TestIntegersOfAnyLengthCompareExactly(t *testing.T) {
	rising := []string{"-100000000000000000001", "-100000000000000000000", "-9223372036854775809", "-9223372036854775808",
		"-1", "-0", "1", "9223372036854775807", "9223372036854775808", "18446744073709551615", "18446744073709551616", "100000000000000000000"}
	template := mustJSON(t, `"${[data[0] < data[1], data[0] <= data[1], data[0] == data[1], data[0] >= data[1], data[0] > data[1]]}"`)
	for i, x := range rising {
		for j, y := range rising {
			got, err := template.Render(t.Context(), sampleVars("["+x+","+y+"]"))
			if want := fmt.Sprintf("[%t,%t,%t,%t,%t]", i < j, i <= j, i == j, i >= j, i > j); string(got) != want {
				t.Errorf("%s and %s: got %s, %v", x, y, got, err)
			}
		}
	}
}

func TestFilterErrorIsNoMatch(t *testing.T) {
	for _, c := range []struct{ src, data, want string }{
		{`data.gone != 1`, filterData, "no such key: gone; for a field that may be missing"},
		{`data.name > 1`, filterData, "convert it"},
		{`data.priority.startsWith("a")`, filterData, "convert it"},
		{`data.priority.lowerAscii() == "a"`, filterData, "convert it"},
		{`data.priority`, filterData, "must be true or false"},
		{`data.mixed[9] == 1`, filterData, "out of bounds"},
		{`data.priority / 0 == 1`, filterData, "division by zero"},
		{`data.id * data.id > 0`, filterData, "overflow"},
		{`data.a == 1`, `{"a":`, "not valid JSON"},
		{`data.a == 1`, `null`, "no such key"},
	} {
		got, err := match(t, c.src, sampleVars(c.data))
		if got {
			t.Errorf("%s matched", c.src)
		}
		wantError(t, err, c.want)
	}
}

func TestFilterSourceErrors(t *testing.T) {
	for _, c := range []struct{ src, at, hint string }{
		{" ", "blank", "leave it out"},
		{`data.a = 1`, "at 1:8:", "compare with =="},
		{`data.in == 1`, "at 1:6:", "data['in']"},
		{`data.a == high`, "at 1:11:", "put text in quotes"},
		{"data.a == 1 &&\n  dta.b", "at 2:3:", "the names here are data, event"},
		{`"éé" == event.typo`, "at 1:9:", "use one of event.id, event.type"},
		{`org.id == "a"`, "at 1:1:", "org is not known here"},
		{`params.a == "a"`, "at 1:1:", "params is not known here"},
		{`event.type`, "at 1:1:", "must be true or false"},
		{`event.type > 1`, "at 1:12:", "convert one"},
		{`data.a.matches("(")`, "at 1:16:", "RE2"},
		{`data.a.matches(data.b)`, "at 1:", "use contains()"},
		{`data.a.matches("(abcdefghijklmnop){1000}")`, "at 1:16:", "too large"},
		{`duration("soon") > duration("1s")`, "at 1:10:", "duration"},
		{strings.Repeat("(", 200) + "true" + strings.Repeat(")", 200), "at 1:", "less deeply"},
		{`data.a == "` + strings.Repeat("a", MaxExpression) + `"`, "at 1:1:", "limit is 4 KiB"},
	} {
		_, err := CompileFilter(c.src)
		wantError(t, err, c.at, c.hint)
		if domain.KindOf(err) != domain.KindInvalid {
			t.Errorf("%.40s: %v is not reported as invalid input", c.src, err)
		}
	}
}
