package dashboard

import (
	"html/template"
	"maps"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/manage"
	"github.com/postern-hooks/postern/internal/markdown"
	"github.com/postern-hooks/postern/internal/schemadoc"
)

// The most HTML that each part of a type's page may take, in bytes. With fieldsBudget they stay under 200 KB.
const (
	descriptionBudget = 32_000
	bodyBudget        = 50_000
	headersBudget     = 5_000
)

type typePage struct {
	*domain.EventType
	About   template.HTML
	Fields  *fieldTable  // nil without a schema
	Request *typeRequest // nil without an example, and on the page of a field
}

// typeRequest is an example as it would arrive. Method is empty if only the data can be shown.
type typeRequest struct {
	Method, Headers string
	Body            excerpt
	MadeUp          bool
}

func (p *page) catalogType(reference *manage.Reference, t *domain.EventType) (_ reply, err error) {
	view, example := typePage{EventType: t}, t.Example
	var root *schemadoc.Field
	if t.Schema != "" {
		root = schemadoc.Root(schemadoc.ParseStored(t.Schema))
		if view.Fields, err = p.fieldTable(t.Name, root); err != nil {
			return nil, err
		}
	}
	if view.Fields == nil || view.Fields.Trail == nil {
		view.About = markdown.HTML(t.Description, descriptionBudget)
		if example == "" && root != nil {
			example = root.Example().JSON()
		}
		if example != "" {
			view.Request = p.typeRequest(reference, t, example)
		}
	}
	return func() error { return p.show("catalog_type", catalogTab, t.Name, view) }, nil
}

func (p *page) typeRequest(reference *manage.Reference, t *domain.EventType, data string) *typeRequest {
	request, body := &typeRequest{MadeUp: t.Example == ""}, data
	if sent := reference.Request(p.ctx, t.Name, data); sent != nil {
		var lines []string
		for _, name := range slices.Sorted(maps.Keys(sent.Headers)) {
			lines = append(lines, name+": "+sent.Headers[name])
		}
		request.Method, body = sent.Method, string(sent.Body)
		request.Headers = excerptOf(strings.Join(lines, "\n"), headersBudget).Text
	}
	request.Body = excerptOf(pretty(body), bodyBudget)
	return request
}

// download sends a type's schema or its example as a file.
func (p *page) download(t *domain.EventType, what string) (reply, error) {
	content := map[string]string{"schema": t.Schema, "example": t.Example}[what]
	if content == "" {
		return nil, domain.Errorf(domain.KindNotFound, "", "this event type has no such file")
	}
	name := strings.NewReplacer("/", "-", ":", "-").Replace(t.Name) + "." + what + ".json"
	file := []byte(pretty(content))
	return func() error { return p.attach(name, file) }, nil
}
