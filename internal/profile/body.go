package profile

import (
	"errors"
	"mime"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

// contentTypes has the default Content-Type of each body format.
var contentTypes = map[string]string{
	domain.BodyJSON: "application/json",
	domain.BodyForm: "application/x-www-form-urlencoded",
	domain.BodyXML:  "application/xml; charset=utf-8",
	domain.BodyText: "text/plain; charset=utf-8",
}

func compileBody(format, src string) (*expr.Template, error) {
	switch format {
	case domain.BodyXML:
		return expr.CompileXML(src)
	case domain.BodyText:
		return expr.CompileText(src, expr.BodyScope)
	}
	return expr.CompileJSON(src, expr.BodyScope)
}

// checkBody compiles the profile's body or an endpoint's template, and checks that the profile allows it.
func (p *Profile) checkBody(format, src string) (*expr.Template, error) {
	t, err := compileBody(format, src)
	switch {
	case err != nil:
	case format == domain.BodyForm && !mayBeObject(t):
		err = errors.New(`a form's template must be a JSON object, such as {"id": "${event.id}"}`)
	case format == domain.BodyForm:
		err = t.SingleValue("a form's template is one JSON object")
	case format != p.BodyFormat || p.sendsJSON():
		err = t.SingleValue("keep one value" + domain.ForOperator("for more, use a profile whose Content-Type takes several lines, such as application/x-ndjson"))
	}
	if err != nil {
		return nil, err
	}
	for _, use := range t.Uses() {
		switch {
		case use.ChangesWithAttempt() && !p.BodyPerAttempt:
			return nil, t.ErrorAt(use, "%s is not known here, because every attempt must carry the same body; "+
				"remove it%s", use.Name, domain.ForOperator("put it in a header of the profile, or use a profile with bodyPerAttempt: true"))
		case use.Name == "signature" && !p.Signed():
			return nil, t.ErrorAt(use, "there is no signature, because profile %s does not sign; remove it", p.Name)
		}
	}
	return t, p.checkUses(t)
}

// mayBeObject reports whether a JSON template is an object, or one placeholder that may give an object.
func mayBeObject(t *expr.Template) bool {
	first := t.Parts()[0]
	return first.Placeholder != "" || strings.HasPrefix(first.Text, "{")
}

// sendsJSON reports whether Content-Type says that the body is a single JSON value.
func (p *Profile) sendsJSON() bool {
	return slices.ContainsFunc(p.headers, func(h header) bool {
		value, _ := h.value.Constant()
		media, _, _ := mime.ParseMediaType(value)
		return h.key == "Content-Type" && (media == "application/json" || strings.HasSuffix(media, "+json"))
	})
}

// sendsSignature reports whether a request with this body has the signature, if the profile makes one.
func (p *Profile) sendsSignature(body *expr.Template) bool {
	return !p.Signed() || body.Mentions("signature") || slices.ContainsFunc(p.headers, func(h header) bool { return carriesSignature(h.value) })
}

// mentions reports whether the signed content or a header uses the name.
func (p *Profile) mentions(name string) bool {
	return p.Signed() && p.content.Mentions(name) || slices.ContainsFunc(p.headers, func(h header) bool { return h.value.Mentions(name) })
}
