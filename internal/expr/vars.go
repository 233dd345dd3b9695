package expr

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/interpreter"

	"github.com/postern-hooks/postern/internal/domain"
)

// Vars holds the values of the names for one piece of work. Everything that is rendered with
// the same Vars shares one budget. It is not safe for concurrent use.
type Vars struct {
	Event *domain.Event
	Data  *Data // if nil, Event.Data is used
	*EndpointVars
	DeliveryID domain.ID

	AttemptID     domain.ID
	AttemptNumber int
	Now           time.Time // when the attempt is signed
	Method        string
	URL           string // as it is sent, without credentials
	Body          []byte
	BodyIsForm    bool
	Secret        []byte
	Signature     string
	Signatures    string

	reply    *Reply // set only for a Condition
	setup    *Setup // set only in SetupScope
	fields   *Data  // the parsed Body
	budget   budget
	meter    Meter              // stored here so that a render does not allocate one
	rendered map[string]*string // the parameters rendered so far; nil marks one in progress, to detect cycles
}

// EndpointVars is the part of Vars that is the same for all of an endpoint's deliveries.
type EndpointVars struct {
	Limiter                  *Limiter
	OrgID                    string
	EndpointID, EndpointName string
	RuleID, RuleName         string
	Params                   map[string]*Template
}

func (v *Vars) data() *Data {
	if v.Data == nil {
		v.Data = NewData(v.Event.Data)
	}
	return v.Data
}

// SizeLimit returns the maximum size of a body, in bytes.
func (v *Vars) SizeLimit() int { return max(4<<20, len(v.data().raw)+1<<20) }

// textToEscape returns the value of a name whose text may need JSON escaping, and false for other names.
func (v *Vars) textToEscape(n name) (string, bool) {
	switch n {
	case nameEventID:
		return v.Event.ExternalID, v.Event.ExternalID != ""
	case nameRequestMethod:
		return v.Method, true
	case nameRequestURL:
		return v.URL, true
	case nameRequestHost, nameRequestPath, nameRequestQuery:
		return urlPart(v.URL, n), true
	case nameSecret:
		return string(v.Secret), true
	case nameEventType:
		return v.Event.Type, true
	case nameEventSubject:
		return v.Event.Subject, true
	case nameEventOwner:
		return v.Event.Owner, true
	case nameOrgID:
		return v.OrgID, true
	case nameEndpointID:
		return v.EndpointID, true
	case nameEndpointName:
		return v.EndpointName, true
	case nameRuleID:
		return v.RuleID, true
	case nameRuleName:
		return v.RuleName, true
	case nameSignature:
		return v.Signature, true
	case nameSignatures:
		return v.Signatures, true
	}
	if v.setup != nil {
		return v.setup.text(n), true
	}
	return "", false
}

// urlPart returns the host, path or query of an absolute URL, without decoding it.
func urlPart(url string, n name) string {
	_, rest, _ := strings.Cut(url, "://")
	rest, query, _ := strings.Cut(rest, "?")
	host, path, _ := strings.Cut(rest, "/")
	switch n {
	case nameRequestHost:
		return host
	case nameRequestPath:
		return "/" + path
	}
	return query
}

// appendUnescaped adds the value of a name that never needs escaping: an id, a time or a
// number. It also handles body, for the callers that need no escaping.
func (v *Vars) appendUnescaped(b []byte, n name) []byte {
	switch n {
	case nameEventID:
		return v.Event.ID.Append(b)
	case nameDeliveryID:
		return v.DeliveryID.Append(b)
	case nameAttemptID:
		return v.AttemptID.Append(b)
	case nameEventCreatedAt:
		return appendTime(b, v.Event.PublicTime())
	case nameDeliveryCreatedAt:
		return appendTime(b, v.DeliveryID.Time())
	case nameAttemptNumber:
		return strconv.AppendInt(b, int64(v.AttemptNumber), 10)
	case nameTimestamp:
		return strconv.AppendInt(b, v.Now.Unix(), 10)
	case nameTimestampMs:
		return strconv.AppendInt(b, v.Now.UnixMilli(), 10)
	case nameNow:
		return appendTime(b, v.Now)
	case nameBody:
		return append(b, v.Body...)
	}
	return b
}

func (v *Vars) value(n name) ref.Val {
	if v.reply != nil {
		return v.reply.value(n, v.Data)
	}
	switch n {
	case nameOrdered:
		return types.Bool(v.setup.Ordered)
	case nameData:
		return v.data().value(v.budget.meter)
	case nameFields:
		return v.bodyFields()
	case nameEventChannels:
		channels := make([]ref.Val, len(v.Event.Channels))
		for i, channel := range v.Event.Channels {
			channels[i] = types.String(channel)
		}
		return newList(channels)
	case nameEventCreatedAt:
		return types.Timestamp{Time: v.Event.PublicTime().UTC()}
	case nameDeliveryCreatedAt:
		return types.Timestamp{Time: v.DeliveryID.Time()}
	case nameAttemptNumber:
		return types.Int(v.AttemptNumber)
	case nameTimestamp:
		return types.Int(v.Now.Unix())
	case nameTimestampMs:
		return types.Int(v.Now.UnixMilli())
	case nameNow:
		return types.Timestamp{Time: v.Now.UTC().Truncate(time.Millisecond)}
	}
	if s, ok := v.textToEscape(n); ok {
		return types.String(s)
	}
	return types.String(v.appendUnescaped(nil, n))
}

// bodyFields returns the body as its receiver parses it.
func (v *Vars) bodyFields() ref.Val {
	switch {
	case v.fields != nil:
	case v.BodyIsForm:
		v.fields = NewData(FormToJSON(v.Body))
	default:
		v.fields = NewData(v.Body)
	}
	return v.fields.value(v.budget.meter)
}

// param renders a parameter on first use, and returns the same text after that.
func (v *Vars) param(key string) (string, error) {
	t, ok := v.Params[key]
	if !ok {
		return "", fmt.Errorf("params.%s had no value when this delivery was made; set it on the endpoint and replay the event", key)
	}
	if s, ok := t.Constant(); ok {
		return s, nil
	}
	if s, seen := v.rendered[key]; seen {
		if s == nil {
			return "", fmt.Errorf("params.%s refers to itself; remove the reference", key)
		}
		return *s, nil
	}
	if v.rendered == nil {
		v.rendered = map[string]*string{}
	}
	v.rendered[key] = nil
	b, err := t.append(nil, v, v.SizeLimit())
	v.budget.spent += len(b)
	if err != nil {
		delete(v.rendered, key)
		return "", fmt.Errorf("params.%s: %w", key, err)
	}
	s := string(b)
	v.rendered[key] = &s
	return s, nil
}

// activation is how CEL looks up names in Vars.
type activation Vars

func (a *activation) Parent() interpreter.Activation { return nil }

func (a *activation) ResolveName(path string) (any, bool) {
	v := (*Vars)(a)
	switch path {
	case budgetName:
		return &v.budget, true
	case replyJSONName:
		return v.Data.value(nil), true
	case paramsRoot:
		return params{vars: v}, true
	}
	if n, ok := byPath[path]; ok {
		return v.value(n), true
	}
	// path is a group such as event. Its empty fields are left out, or has(event.subject) would
	// always be true.
	group, ok := byRoot[path]
	v.budget.charge(len(group) * 4 * stepCost)
	var pairs []ref.Val
	for _, n := range group {
		if n == nameEventChannels && len(v.Event.Channels) == 0 {
			continue
		}
		if value := v.value(n); value != types.String("") {
			pairs = append(pairs, types.String(strings.TrimPrefix(names[n].path, path+".")), value)
		}
	}
	return newObject(pairs, nil), ok
}

// params is the CEL value of the name params. It renders a parameter only when an expression
// reads it. The compiler allows only reading or testing one field of it, so the other methods
// of a CEL value are never needed and come from Null.
type params struct {
	types.Null
	vars *Vars
}

func (p params) Get(key ref.Val) ref.Val {
	s, _ := key.(types.String)
	value, err := p.vars.param(string(s))
	if err != nil {
		return types.WrapErr(err)
	}
	return types.String(value)
}

func (p params) IsSet(key ref.Val) ref.Val {
	value := p.Get(key)
	if types.IsError(value) {
		return value
	}
	return types.Bool(value != types.String(""))
}
