package dashboard

import (
	"math"
	"strconv"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/rest"
)

func (p *page) login() error { return p.show("login", "", "Sign in", nil) }

func (p *page) signIn() error {
	from := networkOf(p.gate.Proxies.Client(p.r))
	if wait := p.signIns.take(from); wait > 0 {
		seconds := int(math.Ceil(wait.Seconds()))
		p.w.Header().Set("Retry-After", strconv.Itoa(seconds))
		return p.refuseSignIn(domain.Errorf(domain.KindBusy, "", "there have been too many tries; wait %s", plural(seconds, "second")))
	}
	session, err := p.gate.Auth.SignIn(p.ctx, p.Form.line("key"))
	if err != nil {
		return p.refuseSignIn(err)
	}
	p.signIns.refund(from)
	p.gate.SetCookies(p.w, session)
	return p.done(nil, rest.Home(session.Scope), "")
}

func (p *page) refuseSignIn(err error) error {
	if err := p.recordError(err); err != nil {
		return err
	}
	p.Form.Del("key")
	p.Form.InvalidField = "key"
	return p.login()
}

func (p *page) signOut() error {
	if err := p.gate.SignOut(p.w, p.r.WithContext(p.ctx), p.Org); err != nil || p.Org == "" {
		return p.done(err, "/login", "")
	}
	return p.show("message", "", "You are signed out", "You can close this page.")
}
