package resource

// Org is one of the operator's customers.
type Org struct {
	ID             string            `json:"id"`
	UID            Text              `json:"uid" jsonschema:"A second id, which can be changed. The Svix API accepts it in paths."`
	Name           string            `json:"name"`
	Metadata       map[string]string `json:"metadata"`
	ExternalID     string            `json:"externalId" jsonschema:"The org's id as it appears in the requests to receivers."`
	Enabled        bool              `json:"enabled" jsonschema:"If false, events are stored and nothing is sent."`
	DefaultProfile Text              `json:"defaultProfile"`
	MaxEndpoints   *int              `json:"maxEndpoints"`
	NotifyEmails   []string          `json:"notifyEmails" jsonschema:"The addresses that get emails about failing endpoints."`
	Retention      Text              `json:"retention" jsonschema:"The age at which the org's history is deleted. Null for the server's."`
	DataRetention  Text              `json:"dataRetention" jsonschema:"The age at which the data of the org's events is erased. Null for never."`
	RateLimit      *float64          `json:"rateLimit" jsonschema:"Requests a second to each endpoint that has no rateLimit of its own."`
	CreatedAt      Time              `json:"createdAt"`
	UpdatedAt      Time              `json:"updatedAt"`
}

// OrgInput changes an org.
type OrgInput struct {
	Name           Field[string]   `json:"name,omitzero"`
	ExternalID     Field[string]   `json:"externalId,omitzero"`
	Enabled        Field[bool]     `json:"enabled,omitzero"`
	DefaultProfile Field[string]   `json:"defaultProfile,omitzero"`
	MaxEndpoints   Field[int]      `json:"maxEndpoints,omitzero"`
	NotifyEmails   Field[[]string] `json:"notifyEmails,omitzero"`
	UID            Field[string]   `json:"uid,omitzero" jsonschema:"1 to 256 letters, digits or _ . -, and no other org's id or uid."`
	Metadata       Field[Strings]  `json:"metadata,omitzero" jsonschema:"Keys and values of your own. A patch merges it by key."`
	Retention      Field[string]   `json:"retention,omitzero" jsonschema:"Such as 7d, up to the server's retention."`
	DataRetention  Field[string]   `json:"dataRetention,omitzero" jsonschema:"Such as 24h, up to the server's retention."`
	RateLimit      Field[float64]  `json:"rateLimit,omitzero"`
}

// OrgQuery filters a list of orgs.
type OrgQuery struct {
	Search string `json:"search,omitzero" jsonschema:"Text within the id, name or external id."`
	Page
}

// OrgReply wraps one org.
type OrgReply struct {
	Org Org `json:"org"`
}

// OrgList is a page of orgs.
type OrgList struct {
	Orgs    []Org `json:"orgs"`
	HasMore bool  `json:"hasMore"`
}
