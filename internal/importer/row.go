package importer

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

	"github.com/go-json-experiment/json"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// draft collects a row's fields while its cells are read.
type draft struct {
	values   map[string]resource.JSON
	keyed    map[string]map[string]string
	members  map[string]map[string]resource.JSON // of nested objects
	template string                              // with its white space
	from     map[field]string                    // the column that each field came from
}

func (r *reader) row(rec record) Row {
	row := Row{Place: rec.Place}
	if rec.problem != "" {
		row.Problems = []string{rec.problem}
		return row
	}
	d := draft{
		values: map[string]resource.JSON{}, keyed: map[string]map[string]string{},
		members: map[string]map[string]resource.JSON{}, from: map[field]string{},
	}
	for _, c := range rec.cells {
		if err := r.fill(&d, rec.Line, c); err != nil {
			row.Problems = append(row.Problems, err.Error())
		}
	}
	if len(row.Problems) > 0 {
		return row
	}
	row.Org = cmp.Or(scalar(d.values["org"]), r.Org)
	if err := cmp.Or(checkOrg(row.Org), r.finish(d, &row)); err != nil {
		row.Problems = []string{err.Error()}
	}
	return row
}

func checkOrg(org string) error {
	if org == "" {
		return domain.Invalid("org", "is missing; add an org column, or give --org")
	}
	return domain.CheckOrgID(org)
}

func (r *reader) fill(d *draft, line int, c cell) (err error) {
	text := c.text
	if c.text = clean(c); c.text == "" && (c.nested == nil || len(parts(part{value: c.nested})) == 0 && !emptyList(r.lookUp(c.column).name, c)) {
		return nil
	}
	f := r.column(c.column)
	if f.name == "" {
		return nil
	}
	switch secret := f.name == "secret" || f.key == "clientSecret"; {
	case secret && (c.typed || strings.HasPrefix(text, "-----")): // PEM ends in a line break
		c.text = text
	case secret && text != trim(text):
		r.note(line, "the spaces around the secret are taken as padding; if they are part of it, import it from JSON")
	case f.name == "template" && c.text == trim(text):
		d.template = text
	}
	slot := f // "disabled" and "enabled" are two ways to give one field
	if f.name == "disabled" {
		slot.name = "enabled"
	}
	if other, taken := d.from[slot]; taken {
		return domain.Invalid(slot.name, "is given by both %.60q and %.60q; rename one column, or leave it out with --ignore", other, c.column)
	}
	d.from[slot] = c.column
	if problem := findDamage(f, c); problem != "" {
		return domain.Invalid(f.path(), "%s", problem)
	}
	if !isMap(f.name) && f.key != "" {
		return d.fillMember(f, c)
	} else if !isMap(f.name) {
		d.values[slot.name], err = convert(f.name, fieldTypes[f.name], c)
		return err
	}
	pairs := map[string]string{f.key: cmp.Or(c.text, string(c.nested))}
	if f.key == "" {
		if pairs, err = toPairs(f.name, c); err != nil {
			return err
		}
	}
	maps.Copy(pairs, d.keyed[f.name])
	d.keyed[f.name] = pairs
	return nil
}

// finish applies the defaults, and checks that the API can read the result.
func (r *reader) finish(d draft, row *Row) error {
	delete(d.values, "org")
	// The first release read uid as another name for id. Without this, a second run of such a file would not find its endpoints.
	if uid := d.values["uid"]; uid != nil && d.values["id"] == nil {
		d.values["id"] = uid
		delete(d.values, "uid")
	}
	if err := cmp.Or(d.applyScope(), d.joinMembers()); err != nil {
		return err
	}
	// White space around JSON means nothing, but in any other template it is part of the body.
	if d.template != "" && (domain.TemplateIsText(scalar(d.values["bodyFormat"])) || !resource.JSON(trim(d.template)).IsValid()) {
		d.values["template"] = encode(d.template)
	}
	for name, pairs := range d.keyed {
		d.values[name] = encode(pairs)
	}
	if d.values["profile"] == nil && r.Profile != "" {
		d.values["profile"] = encode(r.Profile)
	}
	if r.Disabled {
		d.values["enabled"] = encode(false)
	}
	if d.values["url"] == nil && d.values["auth"] == nil { // the profile of a cloud service may make the URL
		return domain.Invalid("url", "is missing; give the receiver's address, or remove the row")
	}
	if row.Endpoint = encode(d.values); len(row.Endpoint) > MaxRow {
		return fmt.Errorf("is larger than %s; look for a quote that is not closed", resource.Size(MaxRow))
	}
	if err := resource.Decode(row.Endpoint, &row.input); err != nil {
		return err
	}
	for name, secret := range credentials(&row.input) {
		if masked.MatchString(secret) {
			return domain.Invalid(name, "looks masked or cut short; export the real secret")
		}
	}
	return nil
}

// encode marshals a value whose text is valid UTF-8, so it cannot fail.
func encode[T any](v T) resource.JSON {
	text, _ := json.Marshal(v, json.Deterministic(true))
	return text
}
