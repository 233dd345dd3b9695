-- ahead
-- Both locks come before the first scan, so that a conflict over the second cannot undo that scan.
{postgres_only} LOCK TABLE audit, events IN SHARE MODE;

-- Finds the events whose ids do not tell when they were created. With correct clocks it is almost
-- empty. Queries must repeat both expressions exactly: see history_times.go.
CREATE INDEX IF NOT EXISTS events_skewed ON events ((created_at / 900000000), id)
    WHERE id / 2097152 - created_at / 1000 NOT BETWEEN 0 AND 999;

CREATE INDEX IF NOT EXISTS audit_by_age ON audit (created_at);

{postgres_only} CREATE UNIQUE INDEX IF NOT EXISTS events_by_external_id ON events (external_id, org_key) WHERE external_id IS NOT NULL;

-- An event is in this index only while its data waits to be erased.
{postgres_only} CREATE INDEX IF NOT EXISTS events_by_data_due ON events (data_due_at, id) WHERE data_due_at IS NOT NULL;
