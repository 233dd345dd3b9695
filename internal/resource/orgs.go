package resource

// Org is one of the operator's customers.
type Org struct {
	ID             string   `json:"id"`
	Name           string   `json:"name"`
	ExternalID     string   `json:"externalId" jsonschema:"The org's id as it appears in the requests to receivers."`
	Enabled        bool     `json:"enabled" jsonschema:"If false, events are stored and nothing is sent."`
	DefaultProfile Text     `json:"defaultProfile"`
	MaxEndpoints   *int     `json:"maxEndpoints"`
	NotifyEmails   []string `json:"notifyEmails" jsonschema:"The addresses that get emails about failing endpoints."`
	CreatedAt      Time     `json:"createdAt"`
	UpdatedAt      Time     `json:"updatedAt"`
}

// OrgInput changes an org.
type OrgInput struct {
	Name           Field[string]   `json:"name,omitzero"`
	ExternalID     Field[string]   `json:"externalId,omitzero"`
	Enabled        Field[bool]     `json:"enabled,omitzero"`
	DefaultProfile Field[string]   `json:"defaultProfile,omitzero"`
	MaxEndpoints   Field[int]      `json:"maxEndpoints,omitzero"`
	NotifyEmails   Field[[]string] `json:"notifyEmails,omitzero"`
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
