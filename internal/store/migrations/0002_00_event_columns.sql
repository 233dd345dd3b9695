-- ahead
-- The publisher's own id and time for an event, or NULL. occurred_at is in Unix nanoseconds, because a
-- template can write every digit of it.
--
-- channels is a list with commas, and data_retention is in microseconds. From data_due_at on, retention checks
-- whether the data has expired: see background_prune_data.go. For data_erased_at, see bulk_erase_data.go.
-- trace_context is a domain.TraceContext.
--
-- Adding a column stops reads until the commit, so it must not share a transaction with the scan for its
-- index. IF NOT EXISTS would take that lock again each time this file runs.
{postgres_only} DO $$ BEGIN
{postgres_only}     IF NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = 'events'::regclass AND attname = 'external_id') THEN
{postgres_only}         ALTER TABLE events ADD external_id TEXT, ADD occurred_at BIGINT, ADD channels TEXT,
{postgres_only}             ADD data_retention BIGINT, ADD data_due_at BIGINT, ADD data_erased_at BIGINT, ADD example BOOLEAN,
{postgres_only}             ADD trace_context TEXT;
{postgres_only}     END IF;
{postgres_only} END $$;

-- SQLite cannot add a column only if it is missing, so 0002_event_columns.sql does that.
