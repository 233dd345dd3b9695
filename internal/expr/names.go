package expr

import (
	"slices"
	"strings"

	"cel.dev/cel-go/common/types"
)

// Scope is a kind of place in which an expression stands. It decides which names the expression may use.
type Scope int

// The scopes. Each is one bit, so that a name can list those that know it.
const (
	filterScope  Scope = 1 << iota
	ParamScope         // parameters and URL suffixes
	BodyScope          // the profile decides whether a body may use the names of the attempt
	ContentScope       // the content that is signed
	FormatScope        // the text around one signature
	HeaderScope
	replyScope
	SetupScope // an endpoint's settings, without an event

	requestScopes  = ContentScope | FormatScope | HeaderScope
	attemptScopes  = BodyScope | requestScopes
	endpointScopes = ParamScope | attemptScopes
	eventScopes    = filterScope | endpointScopes
	paramScopes    = endpointScopes | SetupScope
)

// name identifies a variable, such as event.id. A placeholder that holds only a name is
// rendered without CEL.
type name int

const (
	noName name = iota
	nameData
	nameEventID
	nameEventType
	nameEventCreatedAt
	nameEventSubject
	nameEventOwner
	nameEventChannels
	nameOrgID
	nameEndpointID
	nameEndpointName
	nameRuleID
	nameRuleName
	nameDeliveryID
	nameDeliveryCreatedAt
	nameAttemptID
	nameAttemptNumber
	nameTimestamp
	nameTimestampMs
	nameNow
	nameRequestMethod
	nameRequestURL
	nameRequestHost
	nameRequestPath
	nameRequestQuery
	nameBody
	nameFields
	nameSecret
	nameSignature
	nameSignatures
	nameStatus
	nameText
	nameHeaders
	nameURL
	nameOrdered
	nameURLSuffix
	nameTemplate
	nameAuthType
	nameAuthRegion
	nameAuthIssuer
	nameAuthClientID
	nameAuthHost
	nameAuthEntityPath
	nameCount
)

var names = [nameCount]struct {
	path string
	typ  *types.Type
	in   Scope
}{
	nameData:              {"data", types.DynType, eventScopes | replyScope},
	nameEventID:           {"event.id", types.StringType, eventScopes},
	nameEventType:         {"event.type", types.StringType, eventScopes},
	nameEventCreatedAt:    {"event.createdAt", types.TimestampType, eventScopes},
	nameEventSubject:      {"event.subject", types.StringType, eventScopes},
	nameEventOwner:        {"event.owner", types.StringType, eventScopes},
	nameEventChannels:     {"event.channels", types.NewListType(types.StringType), eventScopes},
	nameOrgID:             {"org.id", types.StringType, endpointScopes},
	nameEndpointID:        {"endpoint.id", types.StringType, endpointScopes},
	nameEndpointName:      {"endpoint.name", types.StringType, endpointScopes},
	nameRuleID:            {"rule.id", types.StringType, endpointScopes},
	nameRuleName:          {"rule.name", types.StringType, endpointScopes},
	nameDeliveryID:        {"delivery.id", types.StringType, endpointScopes},
	nameDeliveryCreatedAt: {"delivery.createdAt", types.TimestampType, endpointScopes},
	nameAttemptID:         {"attempt.id", types.StringType, attemptScopes},
	nameAttemptNumber:     {"attempt.number", types.IntType, attemptScopes},
	nameTimestamp:         {"timestamp", types.IntType, attemptScopes},
	nameTimestampMs:       {"timestampMs", types.IntType, attemptScopes},
	nameNow:               {"now", types.TimestampType, attemptScopes},
	nameRequestMethod:     {"request.method", types.StringType, requestScopes},
	nameRequestURL:        {"request.url", types.StringType, requestScopes},
	nameRequestHost:       {"request.host", types.StringType, requestScopes},
	nameRequestPath:       {"request.path", types.StringType, requestScopes},
	nameRequestQuery:      {"request.query", types.StringType, requestScopes},
	nameBody:              {"body", types.StringType, requestScopes},
	nameFields:            {"fields", types.DynType, requestScopes},
	nameSecret:            {"secret", types.StringType, ContentScope},
	nameSignature:         {"signature", types.StringType, BodyScope | FormatScope | HeaderScope},
	nameSignatures:        {"signatures", types.StringType, HeaderScope},
	nameStatus:            {"status", types.IntType, replyScope},
	nameText:              {"text", types.StringType, replyScope},
	nameHeaders:           {"headers", types.NewMapType(types.StringType, types.StringType), replyScope},
	nameURL:               {"url", types.StringType, SetupScope},
	nameOrdered:           {"ordered", types.BoolType, SetupScope},
	nameURLSuffix:         {"urlSuffix", types.StringType, SetupScope},
	nameTemplate:          {"template", types.StringType, SetupScope},
	nameAuthType:          {"auth.type", types.StringType, SetupScope},
	nameAuthRegion:        {"auth.region", types.StringType, SetupScope},
	nameAuthIssuer:        {"auth.issuer", types.StringType, SetupScope},
	nameAuthClientID:      {"auth.clientId", types.StringType, SetupScope},
	nameAuthHost:          {"auth.host", types.StringType, SetupScope},
	nameAuthEntityPath:    {"auth.entityPath", types.StringType, SetupScope},
}

const paramsRoot = "params"

// byPath finds a name by its full path. byRoot finds all the names that start with one word,
// such as "event".
var byPath, byRoot = func() (map[string]name, map[string][]name) {
	paths, roots := map[string]name{}, map[string][]name{}
	for n := nameData; n < nameCount; n++ {
		root, _, _ := strings.Cut(names[n].path, ".")
		paths[names[n].path], roots[root] = n, append(roots[root], n)
	}
	return paths, roots
}()

// roots lists the first words that s allows, for error messages.
func (s Scope) roots() string {
	var roots []string
	for _, n := range names[nameData:] {
		if root, _, _ := strings.Cut(n.path, "."); n.in&s != 0 {
			roots = append(roots, root)
		}
	}
	if s&paramScopes != 0 {
		roots = append(roots, paramsRoot)
	}
	return strings.Join(slices.Compact(roots), ", ")
}

func paths(list []name) []string {
	out := make([]string, len(list))
	for i, n := range list {
		out[i] = names[n].path
	}
	return out
}

// ChangesWithAttempt reports whether the name's value differs between the attempts of one delivery.
func (u Use) ChangesWithAttempt() bool {
	n := byPath[u.Name]
	return n != noName && names[n].in&ParamScope == 0
}
