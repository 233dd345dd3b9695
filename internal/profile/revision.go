package profile

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"

	"github.com/postern-hooks/postern/internal/domain"
)

// NewRevision fills in an endpoint's revision from the profile, and checks it. Every declared
// parameter gets a value, which may be "", and undeclared parameters are dropped. The maps in rev are
// not modified.
func (p *Profile) NewRevision(rev domain.Revision) (domain.Revision, error) {
	if rev.RuleID == "" {
		rev.RuleID, rev.RuleName = rev.EndpointID, rev.EndpointName
	}
	if err := cmp.Or(p.fillParams(&rev), p.fillBody(&rev)); err != nil {
		return domain.Revision{}, err
	}
	if err := p.checkParams(rev.Params); err != nil {
		return domain.Revision{}, err
	}
	rev.URLSuffix, rev.Service, rev.KSUIDPrefix = cmp.Or(rev.URLSuffix, p.URLSuffix), p.Service(), p.KSUIDPrefix
	if err := p.checkSuffix(rev.URLSuffix); err != nil {
		return domain.Revision{}, domain.Invalid("urlSuffix", "%s", err)
	}
	return rev, nil
}

// Service returns the profile's name if its requests are calls of one service's API, and otherwise "". Such a
// request makes no sense with the body or suffix of another profile. The first release's destinations do not
// count, because its revisions have no such name.
func (p *Profile) Service() string {
	if p.Destination == nil && len(p.Auth.Types) == 0 || slices.Contains(firstBuiltIns, p.Name) {
		return ""
	}
	return p.Name
}

func (p *Profile) fillParams(rev *domain.Revision) error {
	var plain, secret map[string]string
	for _, param := range p.Params {
		value, given := rev.Params[param.Name]
		hidden := rev.SecretParams[param.Name]
		if !given && param.Default != nil {
			value = *param.Default
		}
		switch {
		case hidden != "" || param.Secret && value != "": // it is secret now, or was when it was set
			put(&secret, param.Name, cmp.Or(hidden, value))
		case param.Required && value == "":
			return domain.Invalid(paramPrefix+param.Name, "is required by %s; give it a value", p.DisplayName())
		default:
			put(&plain, param.Name, value)
		}
	}
	rev.Params, rev.SecretParams = plain, secret
	return nil
}

func (p *Profile) fillBody(rev *domain.Revision) error {
	format := cmp.Or(rev.BodyFormat, p.BodyFormat)
	if err := domain.CheckChoice("bodyFormat", format, domain.BodyFormats()); err != nil {
		return err
	}
	if rev.Template == "" && format != p.BodyFormat && (domain.TemplateIsText(format) || domain.TemplateIsText(p.BodyFormat)) {
		return domain.Invalid("template", "is required with bodyFormat %s, because the body of profile %s is written for %s", format, p.Name, p.BodyFormat)
	}
	if domain.TemplateIsText(format) && p.mentions("fields") {
		return domain.Invalid("bodyFormat", "must be json or form, because profile %s signs or sends the body's fields", p.Name)
	}
	rev.Template, rev.BodyFormat = cmp.Or(rev.Template, p.Body), format
	if format == domain.BodyJSON {
		rev.BodyFormat = "" // as in the revisions from before there were formats
	}
	t, err := p.checkBody(format, rev.Template)
	switch {
	case err != nil:
		return domain.Invalid("template", "%s", err)
	case !p.sendsSignature(t):
		return domain.Invalid("template", "must contain ${signature}, because profile %s sends its signature in the body", p.Name)
	}
	return nil
}

// computeFingerprint must give the same result in every version for a profile that has not changed.
// Otherwise an upgrade would rewrite all of that profile's endpoints.
func (p *Profile) computeFingerprint() string {
	var lines []string
	for _, param := range p.Params {
		line := fmt.Sprintf("%s %t %t", param.Name, param.Secret, param.Required)
		if param.Default != nil {
			line += fmt.Sprintf(" %q", *param.Default)
		}
		lines = append(lines, line)
	}
	for name, src := range p.Setup.Params {
		lines = append(lines, fmt.Sprintf("%s = %q", name, src))
	}
	slices.Sort(lines)
	if p.BodyFormat != domain.BodyJSON || p.URLSuffix != "" || p.BodyPerAttempt {
		lines = append(lines, fmt.Sprintf("%s %q %t", p.BodyFormat, p.URLSuffix, p.BodyPerAttempt))
	}
	if p.KSUIDPrefix != "" {
		lines = append(lines, "ksuidPrefix: "+p.KSUIDPrefix)
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%q %q", p.Body, lines))
	return hex.EncodeToString(sum[:16])
}
