package resource

// Profile is a wire format and a delivery policy. Its JSON names are the keys of a profile file.
type Profile struct {
	Name               string              `json:"name"`
	Title              string              `json:"title,omitzero" jsonschema:"The name that the portal shows."`
	Description        string              `json:"description"`
	Destination        *ProfileDestination `json:"destination,omitzero" jsonschema:"Set if the profile calls one named service."`
	BuiltIn            bool                `json:"builtIn"`
	KSUIDPrefix        string              `json:"ksuidPrefix,omitzero" jsonschema:"If set, event.id is this text and a KSUID."`
	Method             string              `json:"method"`
	URLSuffix          string              `json:"urlSuffix,omitzero"`
	BodyFormat         string              `json:"bodyFormat"`
	Body               string              `json:"body"`
	BodyPerAttempt     bool                `json:"bodyPerAttempt,omitzero" jsonschema:"The body may hold the attempt's time, id or signature."`
	Headers            map[string]string   `json:"headers"`
	Params             []ProfileParam      `json:"params"`
	Signature          ProfileSignature    `json:"signature"`
	Auth               ProfileAuth         `json:"auth,omitzero"`
	Setup              ProfileSetup        `json:"setup,omitzero"`
	Timeout            string              `json:"timeout"`
	Success            string              `json:"success"`
	SuccessStatuses    []int               `json:"successStatuses,omitzero"`
	Reply              ProfileReplyRules   `json:"reply,omitzero"`
	RateLimit          float64             `json:"rateLimit,omitzero" jsonschema:"Requests a second, for endpoints that set no limit."`
	RateBurst          int                 `json:"rateBurst,omitzero" jsonschema:"How many of those may go at once after a quiet time."`
	Retry              ProfileRetry        `json:"retry"`
	Disable            ProfileDisable      `json:"disable"`
	MaxEndpointsPerOrg int                 `json:"maxEndpointsPerOrg,omitzero"`
	AuditEvents        bool                `json:"auditEvents"`
}

// ProfileDestination tells a user how to set up an endpoint for one named service.
type ProfileDestination struct {
	Summary        string                `json:"summary,omitzero"`
	Instructions   []string              `json:"instructions,omitzero" jsonschema:"The steps to take in the service."`
	URL            ProfileDestinationURL `json:"url,omitzero"`
	Policy         string                `json:"policy,omitzero" jsonschema:"A template of the smallest access policy that works."`
	ServiceAccount bool                  `json:"serviceAccount,omitzero" jsonschema:"The form asks for the key file of a Google service account."`
}

// ProfileDestinationURL describes the URL of a destination's endpoints.
type ProfileDestinationURL struct {
	Label   string `json:"label,omitzero"`
	Hint    string `json:"hint,omitzero"`
	Example string `json:"example,omitzero"`
}

// ProfileAuth says what an endpoint's auth must be.
type ProfileAuth struct {
	Types   []string `json:"types,omitzero" jsonschema:"If there are any, an endpoint must have auth of one of them."`
	Service string   `json:"service,omitzero" jsonschema:"The default of auth.service."`
	Scopes  []string `json:"scopes,omitzero" jsonschema:"The default of auth.scopes."`
}

// ProfileSetup holds the expressions that are evaluated on an endpoint's settings.
type ProfileSetup struct {
	URL     string            `json:"url,omitzero" jsonschema:"A template of the URL of an endpoint that gives none."`
	Ordered string            `json:"ordered,omitzero" jsonschema:"A condition that gives the default of ordered."`
	Params  map[string]string `json:"params,omitzero" jsonschema:"Templates of the computed parameters."`
	Checks  []ProfileCheck    `json:"checks,omitzero"`
}

// ProfileCheck finds a mistake in an endpoint's settings.
type ProfileCheck struct {
	When    string `json:"when"`
	Field   string `json:"field,omitzero"`
	Error   string `json:"error,omitzero"`
	Warning string `json:"warning,omitzero"`
}

// ProfileParam is a value that an endpoint gives to its profile.
type ProfileParam struct {
	Name        string   `json:"name"`
	Label       string   `json:"label,omitzero"`
	Description string   `json:"description"`
	Default     *string  `json:"default"`
	Example     string   `json:"example,omitzero"`
	Choices     []string `json:"choices,omitzero"`
	Secret      bool     `json:"secret"`
	Required    bool     `json:"required"`
}

// ProfileSignature says how requests are signed.
type ProfileSignature struct {
	Algorithm string `json:"algorithm"`
	Secret    string `json:"secret,omitzero"`
	Content   string `json:"content,omitzero"`
	Claims    string `json:"claims,omitzero" jsonschema:"If set, the signature is a JWT with these claims."`
	KeyID     string `json:"keyId,omitzero"`
	Encoding  string `json:"encoding,omitzero"`
	Format    string `json:"format,omitzero"`
	Separator string `json:"separator,omitzero"`

	MinKeyBytes int `json:"minKeyBytes,omitzero" jsonschema:"The smallest key that an imported secret may be."`
	MaxKeyBytes int `json:"maxKeyBytes,omitzero"`
}

// ProfileReplyRules are conditions on a receiver's reply.
type ProfileReplyRules struct {
	Delivered  string           `json:"delivered,omitzero"`
	Transient  string           `json:"transient,omitzero"`
	Failures   []ProfileFailure `json:"failures,omitzero"`
	RetryAfter string           `json:"retryAfter,omitzero" jsonschema:"A template that gives the wait, in place of the Retry-After header."`
}

// ProfileFailure describes one way in which a service refuses a request.
type ProfileFailure struct {
	When    string `json:"when"`
	Explain string `json:"explain"`
	Then    string `json:"then,omitzero" jsonschema:"retry, slowDown, giveUp or disable. Without it, the usual retry policy applies."`
}

// ProfileRetry says which failures are tried again, and when.
type ProfileRetry struct {
	Schedule   []string `json:"schedule"`
	When       string   `json:"when"`
	Jitter     float64  `json:"jitter"`
	RetryAfter bool     `json:"retryAfter"`
	OnRecovery bool     `json:"onRecovery"`
}

// ProfileDisable says when failures disable an endpoint.
type ProfileDisable struct {
	AfterFailures int    `json:"afterFailures"`
	AfterDuration string `json:"afterDuration"`
	OnGone        bool   `json:"onGone"`
}

// ProfileReply wraps one profile.
type ProfileReply struct {
	Profile Profile `json:"profile"`
}

// ProfileList is the profiles that the caller may choose, by name.
type ProfileList struct {
	Profiles []Profile `json:"profiles"`
	HasMore  bool      `json:"hasMore"`
}

// ServerInfo holds the facts about the server that any caller may read.
type ServerInfo struct {
	Version        string   `json:"version"`
	DefaultProfile string   `json:"defaultProfile"`
	EgressIPs      []string `json:"egressIps" jsonschema:"The addresses that deliveries come from, if the operator has listed them."`
	Mail           bool     `json:"mail" jsonschema:"Whether the server can send email to notifyEmails."`
}

// ServerReply wraps a ServerInfo.
type ServerReply struct {
	Server ServerInfo `json:"server"`
}
