package svix

import (
	"strings"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// idPrefix starts the ids of one kind of record. A KSUID follows it.
type idPrefix string

const (
	applicationIDs idPrefix = "app_"
	endpointIDs    idPrefix = "ep_"
	messageIDs     idPrefix = "msg_"
	attemptIDs     idPrefix = "atmpt_"
	taskIDs        idPrefix = "qtask_"
)

func (p idPrefix) of(id domain.ID) string { return string(p) + id.KSUID() }

// show returns Svix's form of one of Postern's UUIDs. It returns any other text unchanged.
func (p idPrefix) show(uuid string) string {
	id, err := domain.ParseID(uuid)
	if err != nil {
		return uuid
	}
	return p.of(id)
}

// parse is the reverse of show. ok is false if text is returned unchanged.
func (p idPrefix) parse(text string) (uuid string, ok bool) {
	ksuid, hasPrefix := strings.CutPrefix(text, string(p))
	id, err := domain.ParseKSUID(ksuid)
	if !hasPrefix || err != nil {
		return text, false
	}
	return id.String(), true
}

// checkUID refuses a uid that could be taken for an id.
func (p idPrefix) checkUID(field string, uid resource.Field[string]) error {
	if uid.Given && !uid.Null && (uid.Value == "" || strings.HasPrefix(uid.Value, string(p))) {
		return domain.Invalid(field, "must not be empty or start with %s; choose another, or give null", p)
	}
	return domain.CheckUID(field, uid.Value)
}
