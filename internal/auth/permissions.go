// Package auth finds out who is calling, and decides what they may do.
package auth

import (
	"slices"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
)

// Principal is an authenticated caller.
type Principal struct {
	Role      domain.Role
	Scope     string // an org's id; empty for the whole server
	User      string
	Cookie    bool       // true for a browser session, false for an API key
	Key       domain.Seq // the API key, or the key that created the session; 0 for the operator's key
	Actor     string     // the caller's name in the audit log
	ExpiresAt time.Time
	// FeatureFlags let a caller of one org see the event types that have one of them.
	FeatureFlags []string

	endpointsOnly bool       // a portal token, which may not change its org
	cached        *cacheInfo // nil unless the principal came from the key cache
}

// System returns the operator's principal, a server-wide admin. It is also used for work that the
// operator has configured, such as reading from an event source.
func System() Principal { return Principal{Role: domain.RoleAdmin, Actor: "operator"} }

// Member returns p's user if p has the member role, and "" otherwise. A member may see only the
// records of that user.
func (p Principal) Member() string {
	if p.Role == domain.RoleMember {
		return p.User
	}
	return ""
}

// Sees reports whether p may see an event type that has these feature flags.
func (p Principal) Sees(flags []string) bool {
	return len(flags) == 0 || p.serverWide() || slices.ContainsFunc(flags, func(f string) bool { return slices.Contains(p.FeatureFlags, f) })
}

func (p Principal) serverWide() bool { return p.Role != "" && p.Scope == "" }

// Message returns an error's text as p may see it. Advice for the operator is only for server-wide keys and sessions.
// Every stored or returned error text must pass through here on its way to a caller.
func (p Principal) Message(text string) string {
	if p.serverWide() {
		return text
	}
	return domain.WithoutOperatorAdvice(text)
}

// Call is a principal acting on an org, or on the server if Org is empty.
type Call struct {
	Principal
	Org    string
	Reason string // for the audit log
	// Once is set for a call with an idempotency key. The change fails if another with the same value was made.
	Once string
}

// AuditEntry builds the audit entry for a change that c makes to target. org is nil for a change that
// belongs to no org.
func (c Call) AuditEntry(org *domain.Org, action domain.AuditAction, target string) domain.AuditEntry {
	e := domain.AuditEntry{Action: action, Actor: c.Actor, TargetID: target, Reason: c.Reason, Once: c.Once}
	if org != nil {
		e.OrgKey, e.OrgID = org.Key, org.ID
	}
	return e
}

// Action is something that needs permission. Its text completes the phrase "may not" in error
// messages.
type Action string

// The actions.
const (
	Publish        Action = "publish events"
	ReadEndpoints  Action = "read endpoints, events and deliveries"
	WriteEndpoints Action = "change endpoints or send to them"
	ReadOrg        Action = "read the org's settings, rules or audit log"
	WriteOrg       Action = "change the org's settings or rules"
	AdministerOrg  Action = "erase an org or its events, or change its enabled, externalId, uid, maxEndpoints, retention or dataRetention"
	DescribeOrg    Action = "change the org's metadata or rateLimit"
	CreateOrg      Action = "create an org"
	ReadCatalog    Action = "read the catalog and profiles"
	WriteCatalog   Action = "change the catalog"
	ReadKeys       Action = "list API keys"
	WriteKeys      Action = "make or revoke keys and portal links"
	ReadServer     Action = "read across the server"
	Debug          Action = "profile the server"
	// ManageInBrowser is for an API that returns secrets. Long-lived keys may not use it.
	ManageInBrowser Action = "use this API, which takes only an org admin's portal cookie"
	// ManageOwnOrg is for an API whose routes contain no org, so the org must come from the caller.
	ManageOwnOrg Action = "use this API, which takes an org admin's key or portal cookie"
)

type roles = []domain.Role

const (
	admin, publish, read, member = domain.RoleAdmin, domain.RolePublish, domain.RoleRead, domain.RoleMember
)

// permissions lists the roles that may perform each action. There is one list for each kind of
// credential: a server-wide key or session, an org's key, and an org's portal cookie.
var permissions = map[Action]struct{ server, orgKey, portal roles }{
	Publish:        {roles{admin, publish}, roles{publish}, nil},
	ReadEndpoints:  {roles{admin, read}, roles{admin, read, member}, roles{admin, read, member}},
	WriteEndpoints: {roles{admin}, roles{admin, member}, roles{admin, member}},
	ReadOrg:        {roles{admin, read}, roles{admin, read}, roles{admin, read}},
	WriteOrg:       {roles{admin}, roles{admin}, roles{admin}},
	AdministerOrg:  {roles{admin}, nil, nil},
	// The operator's programs may rely on these fields, so a customer's browser must not change them.
	DescribeOrg:     {roles{admin}, roles{admin}, nil},
	CreateOrg:       {roles{admin, publish}, nil, nil}, // publishing to a new org creates it too
	ReadCatalog:     {roles{admin, read}, roles{admin, read, member}, roles{admin, read, member}},
	WriteCatalog:    {roles{admin}, nil, nil},
	ReadKeys:        {roles{admin, read}, roles{admin, read}, nil},
	WriteKeys:       {roles{admin}, roles{admin}, nil},
	ReadServer:      {roles{admin, read}, nil, nil},
	Debug:           {roles{admin}, nil, nil},
	ManageInBrowser: {nil, nil, roles{admin}},
	ManageOwnOrg:    {nil, roles{admin}, roles{admin}},
}

// May reports whether p's role allows the action. It does not look at which org is being accessed;
// Call.Check does.
func (p Principal) May(a Action) bool {
	allowed := permissions[a].server
	if p.Scope != "" {
		if allowed = permissions[a].orgKey; p.Cookie {
			allowed = permissions[a].portal
		}
	}
	if p.endpointsOnly && !slices.Contains([]Action{ReadEndpoints, WriteEndpoints, ReadOrg, ReadCatalog}, a) {
		return false
	}
	return slices.Contains(allowed, p.Role)
}

// Check returns an error unless the caller may perform the action on c.Org. An org outside the
// caller's scope is reported as not found, so that callers cannot discover which orgs exist.
func (c Call) Check(a Action) error {
	if c.Org != "" && !c.Reaches(c.Org) {
		return domain.NotFound("org", c.Org)
	}
	if c.May(a) {
		return nil
	}
	holder := "a server-wide key"
	switch {
	case c.endpointsOnly:
		holder = "a portal token"
	case c.Cookie:
		holder = "a session"
	case c.Scope != "":
		holder = "an org's key"
	}
	return domain.Forbidden("%s with the %s role may not %s; use one that may", holder, c.Role, a)
}
