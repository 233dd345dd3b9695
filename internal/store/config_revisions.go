package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/seal"
)

// ErrDamaged marks a row that is missing or cannot be decoded. Reading it again will not help.
var ErrDamaged = errors.New("is missing or damaged")

func damaged(table string, key domain.Seq, fix string) error {
	return fmt.Errorf("the database row %s %w; %s", binding(table, key), ErrDamaged, fix)
}

// Revision returns a stored revision. If it is missing, the error is both ErrNotFound and ErrDamaged.
func (r *Reads) Revision(ctx context.Context, id domain.Seq) (domain.Revision, error) {
	sealed, err := value[[]byte](ctx, r.db, `SELECT sealed FROM revisions WHERE id = $1`, id)
	switch {
	case errors.Is(err, ErrNotFound):
		return domain.Revision{}, damagedRevision(id, err)
	case err != nil:
		return domain.Revision{}, err
	}
	return r.openRevision(id, sealed)
}

func (r *Reads) openRevision(id domain.Seq, sealed []byte) (rev domain.Revision, err error) {
	// A row that was encrypted with a newer master key is not damaged: a replica that has that key can read it.
	if err = openJSON(r, "revisions", id, sealed, &rev); err != nil && !errors.Is(err, seal.ErrUnknownVersion) {
		err = damagedRevision(id, err)
	}
	return rev, err
}

func damagedRevision(id domain.Seq, cause error) error {
	return fmt.Errorf("%w (%w)", damaged("revisions", id, "save the endpoint again, then replay the event"), cause)
}

// revise sets e.Revision to a stored revision that equals rev. It keeps the
// current one if that is equal and readable, and otherwise inserts a new one.
func (tx *Tx) revise(ctx context.Context, e *domain.Endpoint, rev domain.Revision) error {
	if e.Revision != 0 {
		current, err := tx.Revision(ctx, e.Revision)
		if !errors.Is(err, ErrDamaged) && (err != nil || toJSON(current) == toJSON(rev)) {
			return err
		}
	}
	var err error
	e.Revision, err = tx.addRevision(ctx, e.Key, rev)
	return err
}

func (tx *Tx) addRevision(ctx context.Context, endpoint domain.Seq, rev domain.Revision) (domain.Seq, error) {
	id := tx.ids.next()
	return id, tx.w.Exec(ctx, `INSERT INTO revisions (id, endpoint_key, sealed) VALUES ($1, $2, $3)`,
		id, endpoint, sealJSON(&tx.Reads, "revisions", id, &rev))
}

// DeliveryRevision returns the revision of an endpoint's newest delivery of an event, or ErrNotFound.
func (r *Reads) DeliveryRevision(ctx context.Context, endpoint, event domain.Seq) (domain.Seq, error) {
	// The "+ 0" hides the indexes on endpoint_key, which would read the endpoint's whole history.
	const ofEvent = ` WHERE event_id = $1 AND endpoint_key + 0 = $2`
	return value[domain.Seq](ctx, r.db, `SELECT revision FROM (SELECT id, revision FROM queue`+ofEvent+`
		UNION ALL SELECT id, revision FROM deliveries`+ofEvent+`) AS earlier ORDER BY id DESC LIMIT 1`, event, endpoint)
}

// ProfileUse is a version of a profile that endpoints or orgs use.
type ProfileUse struct {
	Name        string
	Fingerprint string // empty for an org's default
}

// profileScanTimeout replaces the short limit of a read, because a server cannot start without the answer.
const profileScanTimeout = time.Minute

// ProfilesInUse lists the profiles that must exist for the server to run.
func (r *Reads) ProfilesInUse(ctx context.Context) ([]*ProfileUse, error) {
	ctx, cancel := context.WithTimeout(ctx, profileScanTimeout)
	defer cancel()
	// notDeleted takes two lookups, so it is tested only until one endpoint of each version passes.
	// The LIMIT stops the planners from moving that test in front of the DISTINCT.
	return all(ctx, r.db, func(u *ProfileUse) []any { return []any{&u.Name, &u.Fingerprint} },
		`SELECT name, fingerprint FROM (
			SELECT DISTINCT profile AS name, profile_fingerprint AS fingerprint FROM endpoints WHERE deleted_at = 0
			LIMIT $1) AS used
		WHERE `+exists(`endpoints WHERE profile = used.name AND profile_fingerprint = used.fingerprint AND `+notDeleted)+`
		UNION SELECT default_profile, '' FROM orgs WHERE default_profile <> '' AND id IS NOT NULL ORDER BY 1, 2`, MaxSeq)
}
