package domain

import "time"

// Role is what a key or session may do within its scope, which is one org or the whole server.
type Role string

// The roles.
const (
	RoleAdmin   Role = "admin"
	RolePublish Role = "publish"
	RoleRead    Role = "read"
	RoleMember  Role = "member"
)

// GrantKind says whether a Grant is an API key, a sign-in link, a cookie session or a portal token.
type GrantKind string

// A link can be used once, and is then exchanged for a session.
const (
	GrantKey     GrantKind = "key"
	GrantLink    GrantKind = "link"
	GrantSession GrantKind = "session"
	GrantToken   GrantKind = "token" // for a portal that the operator has built on Svix's API
)

// Grant holds the permissions of a token. Only the token's hash is stored.
type Grant struct {
	ID           ID
	Kind         GrantKind
	Hash         string
	Name         string
	Hint         string // a key's last characters, or the Hash of the link that opened a session
	Role         Role
	OrgKey       Seq // 0: the whole server
	OrgID        string
	User         string
	FeatureFlags []string  // see EventType
	Parent       Seq       // the key whose revocation ends this link or session
	EndsBy       time.Time // when a link's session must end at the latest; zero for no limit
	CreatedAt    time.Time
	ExpiresAt    time.Time // zero for never
}
