//go:build slow

package interop

import (
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
	"github.com/postern-hooks/postern/internal/source/outbox"
)

func TestOutboxGainsItsOptionalColumnsWhileItIsRead(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	db.exec(`ALTER TABLE postern_outbox DROP external_id, DROP occurred_at, DROP channels, DROP data_retention`)
	s := h.Start(t, db.drain)
	db.insert("old table", "1")
	db.awaitDrained()

	db.exec(outbox.Schema)
	db.exec(`INSERT INTO postern_outbox (org, type, subject, data, external_id, occurred_at) VALUES
		('acme', 'a', 'own', '1', 'evt_1', '2020-02-03 05:05:06.789+01'), ('acme', 'a', 'own', '1', 'evt_1', '2020-02-03 04:05:06.789Z'),
		('acme', 'a', 'taken', '1', 'evt_1', NULL), ('acme', 'a', 'endless', '1', NULL, 'infinity'), ('acme', 'a', 'plain', '1', NULL, NULL)`)
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"old table", "own", "plain"})
	h.Contains(t, "the event", string(s.Get("/v1/orgs/acme/events?externalId=evt_1").Body), `"occurredAt":"2020-02-03T04:05:06.789Z"`)
	for subject, reason := range map[string]string{"taken": "externalId: ", "endless": "occurred_at"} {
		h.Contains(t, "the reason", db.text(`SELECT error FROM postern_outbox WHERE subject = '`+subject+`'`), reason)
	}
}

func TestOutboxReadsChannelsAndDataRetention(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	db.exec(`INSERT INTO postern_outbox (org, type, data, subject, channels, data_retention) VALUES
		('acme', 'a', '1', 'both', '{eu,us}', '24h'), ('acme', 'a', '1', 'other', '{fr}', NULL), ('acme', 'a', '1', 'none', NULL, NULL),
		('acme', 'a', '1', 'comma', '{"a,b"}', NULL), ('acme', 'a', '1', 'nested', '{{a},{b}}', NULL), ('acme', 'a', '1', 'null', '{NULL}', NULL),
		('acme', 'a', '1', 'huge', ARRAY[repeat('x', 2000000)], NULL), ('acme', 'a', '1', 'words', NULL, '7 days')`)
	s := h.Start(t, db.drain)
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"both", "other", "none"})
	found := s.Get("/v1/orgs/acme/events?channel=eu")
	h.Equal(t, "events of the channel", len(found.Want(200).Events), 1)
	h.Contains(t, "the event", string(found.Body), `"channels":["eu","us"],"dataRetention":"24h"`)
	for subject, reason := range map[string]string{
		"comma": "channels[0]", "nested": "channels column", "null": "channels[0]", "huge": "channels column", "words": "dataRetention",
	} {
		h.Contains(t, "the reason", db.text(`SELECT error FROM postern_outbox WHERE subject = '`+subject+`'`), reason)
	}
}

func TestOutboxReadsTheProductsOwnColumnsOnlyOnceTheyAreMarked(t *testing.T) {
	h.Once(t)
	t.Parallel()
	db := newProduct(t)
	db.exec(`ALTER TABLE postern_outbox DROP external_id, DROP occurred_at`)
	db.exec(`ALTER TABLE postern_outbox ADD external_id text, ADD occurred_at timestamp`)
	db.exec(outbox.Schema)
	const insert = `INSERT INTO postern_outbox (org, type, data, subject, external_id, occurred_at) VALUES `
	db.exec(insert + `('acme', 'a', '1', 'twice', 'customer', '2020-02-03'), ('acme', 'a', '1', 'twice', 'customer', '2020-02-03'),
		('acme', 'a', '1', 'odd', repeat('é', 2000000), 'infinity')`)
	s := h.Start(t, db.drain)
	db.awaitDrained()
	h.Equal(t, "events", subjects(s.Client, "acme"), []string{"twice", "twice", "odd"})

	db.exec(`COMMENT ON COLUMN postern_outbox.external_id IS 'The id of the event. postern:read';
		COMMENT ON COLUMN postern_outbox.occurred_at IS 'postern:read'`)
	db.exec(insert + `('acme', 'a', '1', 'own', 'evt_1', '2020-02-03 04:05:06.789012'), ('acme', 'a', '1', 'long', repeat('x', 2000000), NULL)`)
	db.awaitDrained()
	h.Contains(t, "the event", string(s.Get("/v1/orgs/acme/events?externalId=evt_1").Body), `"occurredAt":"2020-02-03T04:05:06.789012Z"`)
	h.Contains(t, "the reason", db.text(`SELECT error FROM postern_outbox WHERE subject = 'long'`), "externalId: ")
}
