-- SQLite's part of 0002_00_event_columns.sql. It has no lock conflicts, so its scan is not repeated.
{sqlite_only} ALTER TABLE events ADD external_id TEXT;
{sqlite_only} ALTER TABLE events ADD occurred_at BIGINT;
{sqlite_only} ALTER TABLE events ADD channels TEXT;
{sqlite_only} ALTER TABLE events ADD data_retention BIGINT;
{sqlite_only} ALTER TABLE events ADD data_due_at BIGINT;
{sqlite_only} ALTER TABLE events ADD data_erased_at BIGINT;
{sqlite_only} ALTER TABLE events ADD example BOOLEAN;
{sqlite_only} ALTER TABLE events ADD trace_context TEXT;
{sqlite_only} CREATE INDEX events_by_data_due ON events (data_due_at, id) WHERE data_due_at IS NOT NULL;
{sqlite_only} CREATE UNIQUE INDEX events_by_external_id ON events (external_id, org_key) WHERE external_id IS NOT NULL;
