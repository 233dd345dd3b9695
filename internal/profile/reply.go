package profile

import (
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/expr"
)

func (b *builder) readReply(n *node) {
	b.entries(n, "delivered", "transient")
	b.Reply.Delivered, b.delivered = b.condition(n.child("delivered"))
	b.Reply.Transient, b.transient = b.condition(n.child("transient"))
	if b.delivered != nil && b.Success == SuccessAny {
		b.fail(n.child("delivered"), "contradicts success: any; remove one")
	}
}

func (b *builder) condition(n *node) (string, *expr.Condition) {
	if n == nil {
		return "", nil
	}
	src := strings.TrimSpace(b.text(n, ""))
	c, err := expr.CompileCondition(src)
	b.failTemplate(n, err)
	return src, c
}

func (p *Profile) accepts(result domain.SendResult) bool {
	if p.delivered != nil {
		return p.delivered.Match(result.ResponseBody)
	}
	return result.ResponseStatus/100 == 2 || p.Success == SuccessAny
}

// transientReply reports whether the body of a failed reply matches the profile's reply.transient
// condition. Such a failure is retried whatever its status.
func (p *Profile) transientReply(result domain.SendResult) bool {
	return result.Error == domain.HTTPStatus && p.transient != nil && p.transient.Match(result.ResponseBody)
}
