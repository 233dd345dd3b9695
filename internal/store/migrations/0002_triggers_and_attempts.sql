-- This file sorts late, because replicas of version 1 lock attempts after the other tables.
ALTER TABLE queue ADD trigger_kind BIGINT NOT NULL DEFAULT 0; -- a domain.Trigger
ALTER TABLE attempts ADD manual BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE attempts ADD response_erased BOOLEAN NOT NULL DEFAULT FALSE;

-- SQLite's part of 0002_00_attempt_columns.sql and 0002_03_attempt_index.sql.
{sqlite_only} ALTER TABLE attempts ADD endpoint_key BIGINT;
{sqlite_only} CREATE INDEX attempts_by_endpoint ON attempts
{sqlite_only}     (endpoint_key, (CASE WHEN error <> '' THEN 2 WHEN response_status / 100 = 2 THEN 0 ELSE 1 END), id) WHERE endpoint_key IS NOT NULL;

-- The attempts that exist get their endpoint_key in the background, because there can be too many for one transaction.
INSERT INTO bulk_changes (id, org_key, kind, target, rule_id, phase, reached, steps)
    SELECT 1, 0, 'index_attempts', 0, '', 0, event_id, 1 FROM attempts ORDER BY event_id DESC LIMIT 1;
