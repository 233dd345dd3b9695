package manage

import (
	"cmp"
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/egress"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/store"
)

var errRollBack = errors.New("roll the import back")

// ImportEndpoints creates the listed endpoints that the org does not have yet. If
// any item is invalid, it creates none. It never changes an existing endpoint.
func (s *Service) ImportEndpoints(ctx context.Context, c auth.Call, in resource.ImportInput) (*resource.ImportReply, error) {
	org, err := s.read(ctx, c, auth.WriteEndpoints)
	if err != nil {
		return nil, err
	}
	if err := checkImport(in); err != nil {
		return nil, err
	}
	if err := s.precompileNew(ctx, org, in.Endpoints...); err != nil {
		return nil, err
	}
	items, err := s.assignIDs(ctx, c, org, in.Endpoints)
	if err != nil {
		return nil, err
	}
	reply := &resource.ImportReply{Results: make([]resource.ImportResult, len(items))}
	err = s.change(ctx, c, auth.WriteEndpoints, func(tx *store.Tx, org *domain.Org) error {
		reply.Applied = !in.DryRun
		run, err := startImport(ctx, tx, org, items, in)
		if err != nil {
			return err
		}
		for i, item := range items {
			var result resource.ImportResult
			var err error
			if slices.ContainsFunc(items[:i], func(earlier resource.EndpointInput) bool { return earlier.ID == item.ID }) {
				err = domain.Invalid("id", "is that of an earlier item, or both have one url and no id; give each its own id")
			} else {
				result, err = s.importOne(ctx, tx, c, org, item, run)
			}
			if kind := domain.KindOf(err); kind == domain.KindInvalid || kind == domain.KindConflict || kind == domain.KindTooLarge {
				result, reply.Applied = resource.ImportResult{Status: resource.ImportInvalid, Error: c.Message(err.Error())}, false
			} else if err != nil {
				return err
			}
			reply.Results[i] = result
		}
		if !reply.Applied {
			return errRollBack
		}
		return tx.AuditCreated(ctx, c.AuditEntry(org, domain.EndpointCreated, ""), run.added)
	})
	if errors.Is(err, errRollBack) {
		for i := range reply.Results {
			reply.Results[i].SigningSecret = ""
		}
		return reply, nil
	}
	return reply, err
}

func checkImport(in resource.ImportInput) error {
	if n := len(in.Endpoints); n == 0 || n > resource.MaxImport {
		return resource.WrongImportSize(n)
	}
	for _, n := range in.Planned {
		if !in.DryRun || n < 0 || n > maxMaxEndpoints {
			return domain.Invalid("planned", "is for a dry run, and takes counts from 0 to %d", maxMaxEndpoints)
		}
	}
	return nil
}

// assignIDs gives an id to each item that has none, so that importing a file twice creates no
// duplicates. If a stored endpoint has the item's URL and owner, the item gets that endpoint's
// id. Otherwise it gets an id derived from the URL and owner, which finds the endpoint again
// even after someone edits it. URLs are encrypted and SQL cannot search them, so this reads
// all the org's endpoints. That is slow, and so it runs before the transaction.
func (s *Service) assignIDs(ctx context.Context, c auth.Call, org *domain.Org, items []resource.EndpointInput) ([]resource.EndpointInput, error) {
	lacksID := func(item resource.EndpointInput) bool { return !item.ID.Given || item.ID.Null }
	if !slices.ContainsFunc(items, lacksID) {
		return items, nil
	}
	stored, err := s.allEndpoints(ctx, store.EndpointQuery{Org: org.Key, ManagedBy: c.Member()})
	if err != nil {
		return nil, err
	}
	salt, err := s.Store.NameSalt(ctx)
	if err != nil {
		return nil, err
	}
	ids := map[string]string{}
	for _, e := range stored {
		if e.RuleID == "" {
			ids[derivedID(salt, e.URL, e.Owner+s.addressParams(e))] = e.ID
		}
	}
	for _, e := range stored {
		delete(ids, e.ID) // an endpoint that already has the derived id wins over a match by URL
	}
	items = slices.Clone(items)
	for i, item := range items {
		if lacksID(item) {
			e := s.addressOf(org, item)
			id := derivedID(salt, e.URL, cmp.Or(c.Member(), item.Owner.Value)+s.addressParams(e))
			items[i].ID = resource.Set(cmp.Or(ids[id], id))
		}
	}
	return items, nil
}

// derivedID must always give the same result, or importing an old file again would create duplicates.
// Without the salt, someone who sees only the id could check guesses at the URL's secret path.
func derivedID(salt, url, owner string) string {
	mac := hmac.New(sha256.New, []byte(salt))
	mac.Write([]byte(withoutPassword(url) + "\n" + owner))
	return "imp_" + hex.EncodeToString(mac.Sum(nil)[:12])
}

func withoutPassword(url string) string {
	if parsed, err := egress.ParseURL(strings.TrimSpace(url)); err == nil {
		return parsed.Redacted()
	}
	return url
}

// importRun is the state of an import's transaction. It has everything that the items need from the
// database. With a query for each item, a full import would exceed store.TxTimeout on a distant one.
type importRun struct {
	resource.ImportOptions
	newEndpointChecks
	stored  map[string]*domain.Endpoint // by id
	deleted []string                    // the ids that deleted endpoints had
	added   []*domain.Endpoint
}

func startImport(ctx context.Context, tx *store.Tx, org *domain.Org, items []resource.EndpointInput, in resource.ImportInput) (*importRun, error) {
	ids := make([]string, len(items))
	for i, item := range items {
		ids[i] = item.ID.Value
	}
	stored, deleted, err := tx.EndpointsByID(ctx, org.Key, ids)
	if err != nil {
		return nil, err
	}
	taken, err := namesTakenFrom(ctx, tx, org, items...)
	checks := newEndpointChecks{types: eventTypesOf(ctx, tx), counts: newEndpointCounts(tx, org, in.Planned), taken: taken}
	return &importRun{ImportOptions: in.ImportOptions, newEndpointChecks: checks, stored: stored, deleted: deleted}, err
}

func (s *Service) importOne(ctx context.Context, tx *store.Tx, c auth.Call, org *domain.Org, in resource.EndpointInput, run *importRun) (resource.ImportResult, error) {
	result := resource.ImportResult{ID: in.ID.Value}
	if err := domain.CheckName("id", result.ID); err != nil {
		return result, err
	}
	switch stored := run.stored[result.ID]; {
	case stored != nil && (c.Member() == "" || stored.ManagedBy == c.Member()):
		result.Status, result.Profile = resource.ImportUnchanged, stored.Profile
		if result.Differences = s.differences(stored, in); len(result.Differences) > 0 {
			result.Status = resource.ImportDiffers
		}
		return result, nil
	case stored == nil && !run.RestoreDeleted && slices.Contains(run.deleted, result.ID):
		result.Status = resource.ImportDeleted
		return result, nil
	}
	if err := s.checkProfileChoice(c, org, "profile", in.Profile, ""); err != nil {
		return result, err
	}
	e := s.newEndpoint(c, org)
	if err := s.prepareNew(ctx, org, e, in, run.newEndpointChecks); err != nil {
		return result, err
	}
	if e.Secret != "" && in.Secret.Value == "" {
		if !run.GenerateSecrets {
			return result, domain.Invalid("secret", "is missing, and profile %s signs; give the receiver's secret, "+
				"or ask for a new one with generateSecrets", e.Profile)
		}
		result.SigningSecret = e.Secret
	}
	result.Status, result.Profile, result.Warnings = resource.ImportNew, e.Profile, s.warnings(e, showTLS(e.TLS))
	if err := s.save(ctx, tx, org, e); err != nil {
		return result, err
	}
	run.counts.add(e)
	run.taken.add(e.ID, e.UID)
	run.added = append(run.added, e)
	return result, nil
}

// differences names the fields of in that e does not match. It does not compare secret values such as
// headers, secret parameters and the URL's password, because a caller could then find them by guessing.
// The signing secret is the exception, as an import must report that a receiver has another one.
func (s *Service) differences(e *domain.Endpoint, in resource.EndpointInput) []string {
	sameSecret := in.Secret.Value == e.Secret
	newAuth, needsURL := mergeAuth(nil, in.Auth), true
	if p, ok := s.Profiles.Get(e.Profile); ok {
		sameSecret = p.CleanSecret(in.Secret.Value) == p.CleanSecret(e.Secret)
		newAuth, needsURL = importedAuth(p, in.Auth), p.Setup.URL == ""
	}
	events, _ := domain.NewSubscription(in.Events.Value) // an invalid list counts as different
	params := merge(nil, in.Params)
	maps.DeleteFunc(params, func(name, _ string) bool { _, secret := e.SecretParams[name]; return secret })
	comparedByHand := map[string]bool{
		"url":      (needsURL || in.URL.Value != "") && withoutPassword(in.URL.Value) != withoutPassword(e.URL),
		"events":   in.Events.Given && !slices.Equal(slices.Sorted(slices.Values(events)), slices.Sorted(slices.Values(e.Events))),
		"channels": in.Channels.Given && !slices.Equal(slices.Sorted(slices.Values(in.Channels.Value)), slices.Sorted(slices.Values(e.Channels))),
		"metadata": in.Metadata.Given && !maps.Equal(merge(nil, in.Metadata), e.Metadata),
		"secret":   in.Secret.Given && !in.Secret.Null && !sameSecret,
		"headers":  in.Headers.Given && !maps.EqualFunc(merge(nil, in.Headers), e.Headers, func(_, _ string) bool { return true }),
		"params":   !containsAll(e.Params, params),
		// These compare what the item would create with what is stored, as a reply shows each.
		"auth": in.Auth.Value != nil && !reflect.DeepEqual(showAuth(newAuth, withoutPassword), showAuth(e.Auth, withoutPassword)),
		"tls":  in.TLS.Value != nil && publicTLS(mergeTLS(nil, in.TLS)) != publicTLS(e.TLS),
	}
	var names []string
	for _, f := range resource.EndpointFields {
		differs, byHand := comparedByHand[f.Name]
		if given, stored := f.Get(&in), f.In(e); !byHand && !isSecret(f) && given.Given && !given.Null {
			differs = !reflect.DeepEqual(given.Value.Convert(stored.Type()).Interface(), stored.Interface())
		}
		if differs {
			names = append(names, f.Name)
		}
	}
	slices.Sort(names)
	return names
}

// publicTLS returns t without its key, and without the white space in which copies of one PEM text differ.
func publicTLS(t *domain.TLS) domain.TLS {
	t = cmp.Or(t, &domain.TLS{})
	compact := func(pem string) string { return strings.Join(strings.Fields(onlyCertificates(pem)), "") }
	return domain.TLS{ClientCertificate: compact(t.ClientCertificate), CA: compact(t.CA), LegacyCiphers: t.LegacyCiphers}
}

func containsAll(all, some map[string]string) bool {
	for name, value := range some {
		if all[name] != value {
			return false
		}
	}
	return true
}
