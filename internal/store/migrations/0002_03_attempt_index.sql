-- ahead
-- An endpoint's attempts by kind: ordinary successes, other successes, and failures. So a search for failures reads
-- no success. Queries must repeat the expression exactly: see history_attempts_search.go.
{postgres_only} CREATE INDEX IF NOT EXISTS attempts_by_endpoint ON attempts
{postgres_only}     (endpoint_key, (CASE WHEN error <> '' THEN 2 WHEN response_status / 100 = 2 THEN 0 ELSE 1 END), id) WHERE endpoint_key IS NOT NULL;
