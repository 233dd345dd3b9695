package resource

// Endpoint is an endpoint as users see it. A field that EndpointInput also has is
// filled in by name from the stored endpoint, unless it is secret.
type Endpoint struct {
	ID               string            `json:"id"`
	UID              Text              `json:"uid"`
	URL              string            `json:"url" jsonschema:"With any password masked. The read role sees only the origin."`
	Events           []string          `json:"events" jsonschema:"For a rule's action, those of the rule."`
	Name             string            `json:"name"`
	Description      string            `json:"description"`
	Metadata         map[string]string `json:"metadata"`
	Enabled          bool              `json:"enabled"`
	Profile          string            `json:"profile"`
	HeaderNames      []string          `json:"headerNames"`
	Filter           Text              `json:"filter"`
	Owner            Text              `json:"owner"`
	Template         Text              `json:"template"`
	Params           map[string]string `json:"params" jsonschema:"The parameters that are not secret."`
	SecretParamNames []string          `json:"secretParamNames"`
	RateLimit        *float64          `json:"rateLimit"`
	MaxConcurrency   int               `json:"maxConcurrency"`
	Ordered          bool              `json:"ordered"`
	Channels         []string          `json:"channels" jsonschema:"Empty if the endpoint gets the events of every channel, and those with none."`

	Method          Text               `json:"method" jsonschema:"Null for the profile's, like the next five."`
	BodyFormat      Text               `json:"bodyFormat"`
	URLSuffix       Text               `json:"urlSuffix"`
	SuccessStatuses ListOrNull[int]    `json:"successStatuses"`
	Timeout         Text               `json:"timeout"`
	RetrySchedule   ListOrNull[string] `json:"retrySchedule" jsonschema:"An empty list means no retries."`
	Auth            *Auth              `json:"auth"`
	TLS             *TLS               `json:"tls"`

	URLFromProfile    bool       `json:"urlFromProfile,omitzero" jsonschema:"The URL is the one that the profile makes of the other settings, and follows them."`
	ManagedBy         Text       `json:"managedBy" jsonschema:"The member who created it."`
	RuleID            Text       `json:"ruleId"`
	HasSecret         bool       `json:"hasSecret"`
	PublicKey         string     `json:"publicKey,omitzero" jsonschema:"Verifies the signatures of an asymmetric profile."`
	FailureCount      int        `json:"failureCount" jsonschema:"Failed attempts in a row."`
	ErrorCount        int        `json:"errorCount" jsonschema:"Failed attempts since it was last enabled."`
	LastFailedAt      Time       `json:"lastFailedAt"`
	LastFailureStatus StatusCode `json:"lastFailureStatus"`
	LastError         Text       `json:"lastError"`
	LastErrorDetail   Text       `json:"lastErrorDetail"`
	DisabledReason    Text       `json:"disabledReason" jsonschema:"manual, too_many_failures or gone."`
	DisabledAt        Time       `json:"disabledAt" jsonschema:"When the endpoint was disabled. Null while it is enabled."`
	FailingSince      Time       `json:"failingSince" jsonschema:"When the first of the attempts in failureCount failed."`
	PausedUntil       Time       `json:"pausedUntil" jsonschema:"Nothing is sent before this time, because the receiver asked for that with Retry-After."`
	LastFilterError   Text       `json:"lastFilterError" jsonschema:"Why the filter last failed on an event, which was therefore not sent."`
	LastFilterErrorAt Time       `json:"lastFilterErrorAt"`
	Warnings          []string   `json:"warnings" jsonschema:"Settings that are valid but probably wrong, and certificates that expire within 30 days."`
	CreatedAt         Time       `json:"createdAt"`
	UpdatedAt         Time       `json:"updatedAt"`
}

// EndpointInput creates or changes an endpoint. The API, MCP, the CLI's flags, the importer's columns and
// the parsing of the dashboard's form all follow from this struct; see EndpointFields. Its tags are:
//
//	jsonschema   the description in the OpenAPI document and in MCP
//	help         the flag's help text, if it differs from the description
//	placeholder  the word for the flag's value in the help
//	flag         the flag's name, if it is not the field's name with hyphens
//	multiline    "true" if the dashboard has a text area for it, whose white space is kept
//	none         "true" for a list in which empty differs from null; people write the empty list as NoItems
type EndpointInput struct {
	ID             Field[string]   `json:"id,omitzero" jsonschema:"On create: an id of your own, unique in the org."`
	URL            Field[string]   `json:"url,omitzero" jsonschema:"Required on create, unless the profile makes it from the other settings."`
	Events         Field[[]string] `json:"events,omitzero" jsonschema:"Exact types, prefixes such as order.*, or *. Required on create, except for a rule's action." placeholder:"TYPE" help:"Event types or patterns, such as order.*. A new endpoint gets all by default."`
	Name           Field[string]   `json:"name,omitzero" placeholder:"TEXT" help:"A short name."`
	Description    Field[string]   `json:"description,omitzero" placeholder:"TEXT" help:"What it is for." multiline:"true"`
	Metadata       Field[Strings]  `json:"metadata,omitzero" placeholder:"NAME=VALUE" help:"A metadata key and value of your own. Repeatable."`
	Enabled        Field[bool]     `json:"enabled,omitzero"`
	Profile        Field[string]   `json:"profile,omitzero" jsonschema:"The wire format and delivery policy." placeholder:"NAME" help:"The wire format and retry policy."`
	Secret         Field[string]   `json:"secret,omitzero" jsonschema:"An existing signing secret to keep."`
	Headers        Field[Strings]  `json:"headers,omitzero" jsonschema:"Sent verbatim, and never shown again." flag:"header" placeholder:"NAME=VALUE" help:"A header to send. Repeatable."`
	Filter         Field[string]   `json:"filter,omitzero" jsonschema:"CEL over event and data, such as data.priority >= 3." placeholder:"CEL" help:"Only events that match, such as 'data.total > 100'." multiline:"true"`
	Owner          Field[string]   `json:"owner,omitzero" jsonschema:"Send only the events with this owner." placeholder:"USER" help:"Only events with this owner."`
	Template       Field[Template] `json:"template,omitzero" jsonschema:"A body template in place of the profile's." placeholder:"TEXT" help:"A body template, or @FILE, in place of the profile's." multiline:"true"`
	Params         Field[Strings]  `json:"params,omitzero" jsonschema:"Values for the profile's parameters." flag:"param" placeholder:"NAME=VALUE" help:"A value for a parameter of the profile. Repeatable."`
	RateLimit      Field[float64]  `json:"rateLimit,omitzero" jsonschema:"Requests a second." placeholder:"N" help:"Requests a second; 0 for the profile's limit, if it has one."`
	MaxConcurrency Field[int]      `json:"maxConcurrency,omitzero" jsonschema:"Requests in flight: 32 by default." placeholder:"N" help:"Requests in flight; 0 for the default."`
	Ordered        Field[bool]     `json:"ordered,omitzero" jsonschema:"Deliver each subject's events one at a time, in order. The profile gives the default." help:"Deliver each subject's events in order."`

	Method          Field[string]     `json:"method,omitzero" jsonschema:"POST, PUT or PATCH, in place of the profile's method." placeholder:"METHOD"`
	BodyFormat      Field[string]     `json:"bodyFormat,omitzero" jsonschema:"json, form, xml or text, in place of the profile's format. For xml and text the template is text." placeholder:"FORMAT"`
	URLSuffix       Field[string]     `json:"urlSuffix,omitzero" jsonschema:"A template that is appended to the URL, such as /orders/${data.id}." placeholder:"TEXT" help:"A template that is appended to the URL's path or query."`
	SuccessStatuses Field[[]int]      `json:"successStatuses,omitzero" jsonschema:"Statuses that count as delivered besides 2xx, in place of the profile's." placeholder:"STATUS" help:"Statuses that count as delivered besides 2xx, such as 302,303, or none." none:"true"`
	Timeout         Field[string]     `json:"timeout,omitzero" jsonschema:"The time limit of an attempt, such as 30s, in place of the profile's." placeholder:"TIME"`
	RetrySchedule   Field[[]string]   `json:"retrySchedule,omitzero" jsonschema:"The waits between attempts, such as 30s and 5m, in place of the profile's. An empty list means no retries." placeholder:"TIME" help:"The waits between attempts, such as 30s,5m,1h, or none for no retries." none:"true"`
	Auth            Field[*AuthInput] `json:"auth,omitzero" jsonschema:"Credentials for the receiver: OAuth2, an AWS access key or an Azure connection string. A patch merges it by member." placeholder:"JSON" help:"OAuth2, AWS or Azure credentials as JSON or @FILE, merged into the current ones."`
	TLS             Field[*TLSInput]  `json:"tls,omitzero" jsonschema:"A client certificate, or a CA to trust. A patch merges it by member." placeholder:"JSON" help:"TLS settings as JSON or @FILE, merged into the current ones."`

	Channels Field[[]string] `json:"channels,omitzero" jsonschema:"Send only the events that have one of these channels. Up to 10." placeholder:"NAME" help:"Only events that have one of these channels."`
	UID      Field[string]   `json:"uid,omitzero" jsonschema:"A second id of your own, which can be changed. No other endpoint of the org may have it as its id or uid." placeholder:"UID" help:"A second id of your own, which can be changed."`
}

// EndpointQuery filters a list of an org's endpoints.
type EndpointQuery struct {
	RuleID  string `json:"ruleId,omitzero"`
	Profile string `json:"profile,omitzero"`
	Offset  int    `json:"-"`
	Page
}

// EndpointReply wraps one endpoint.
type EndpointReply struct {
	Endpoint Endpoint `json:"endpoint"`
}

// EndpointWithSecret is the only reply that shows a secret.
type EndpointWithSecret struct {
	Endpoint      Endpoint `json:"endpoint"`
	SigningSecret Text     `json:"signingSecret" jsonschema:"Shown once. Null for a profile that does not sign."`
}

// EndpointList is a page of endpoints.
type EndpointList struct {
	Endpoints []Endpoint `json:"endpoints"`
	HasMore   bool       `json:"hasMore"`
}

// RotateInput replaces a signing secret.
type RotateInput struct {
	Overlap string `json:"overlap,omitzero" jsonschema:"How long the old secret keeps signing, where the profile allows: 24h by default. 0s revokes all old secrets."`
	Secret  string `json:"secret,omitzero" jsonschema:"The new secret; generated by default."`
}

// TestInput is an event to send once, without storing it.
type TestInput struct {
	Type string `json:"type,omitzero"`
	Data JSON   `json:"data,omitzero"`
}

// TestReply holds the attempt that a test made.
type TestReply struct {
	Attempt Attempt `json:"attempt"`
}

// PreviewInput is an event to preview, with settings that override those of a stored endpoint.
type PreviewInput struct {
	EndpointID string          `json:"endpointId,omitzero" jsonschema:"The endpoint whose settings to start from."`
	EventID    string          `json:"eventId,omitzero" jsonschema:"A stored event, in place of event."`
	Event      *EventInput     `json:"event,omitzero"`
	Profile    Field[string]   `json:"profile,omitzero"`
	Events     Field[[]string] `json:"events,omitzero"`
	Channels   Field[[]string] `json:"channels,omitzero"`
	Filter     Field[string]   `json:"filter,omitzero"`
	Template   Field[Template] `json:"template,omitzero"`
	BodyFormat Field[string]   `json:"bodyFormat,omitzero"`
	URLSuffix  Field[string]   `json:"urlSuffix,omitzero"`
	Params     Field[Strings]  `json:"params,omitzero"`
}

// Preview is what would be sent, with secrets masked.
type Preview struct {
	Matches       bool              `json:"matches"`
	FilterError   Text              `json:"filterError"`
	Method        string            `json:"method"`
	URLSuffix     Text              `json:"urlSuffix" jsonschema:"As it is appended to the URL for this event."`
	Body          Text              `json:"body"`
	Headers       map[string]string `json:"headers" jsonschema:"Signed with a throwaway secret."`
	TemplateError Text              `json:"templateError"`
}

// PreviewReply wraps a preview.
type PreviewReply struct {
	Preview Preview `json:"preview"`
}
