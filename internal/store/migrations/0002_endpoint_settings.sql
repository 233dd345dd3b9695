-- Moves an endpoint's settings from a column each into two JSON columns, so that a new
-- setting needs no migration. Each back end fills in the words in braces: json_value
-- is its function that writes a value as JSON, and a line that starts with postgres_only
-- or sqlite_only is a comment on the other database.

-- SQLite reads a row from its start, so the column that can be large comes last.
ALTER TABLE endpoints ADD routing TEXT NOT NULL DEFAULT '';  -- domain.Routing
ALTER TABLE endpoints ADD settings TEXT NOT NULL DEFAULT ''; -- domain.Settings

-- A database or role can be configured to round floats, which would change rate limits.
{postgres_only} SET LOCAL extra_float_digits = 3;

-- events, metadata and params already hold JSON. Deleted endpoints are converted too,
-- because their rows are still read until their log expires.
UPDATE endpoints SET
    routing = '{"events":' || events
        || ',"filter":' || {json_value}(filter)
        || ',"owner":' || {json_value}(owner)
        || ',"ordered":' || CASE WHEN ordered THEN 'true' ELSE 'false' END || '}',
    settings = '{"description":' || {json_value}(description)
        || ',"metadata":' || metadata
        || ',"template":' || {json_value}(template)
        || ',"params":' || params
        || ',"rateLimit":' || {json_value}(rate_limit)
        || ',"maxConcurrency":' || max_concurrency || '}';

{sqlite_only} ALTER TABLE endpoints DROP template;
{sqlite_only} ALTER TABLE endpoints DROP description;
{sqlite_only} ALTER TABLE endpoints DROP metadata;
{sqlite_only} ALTER TABLE endpoints DROP params;
{sqlite_only} ALTER TABLE endpoints DROP rate_limit;
{sqlite_only} ALTER TABLE endpoints DROP max_concurrency;
{sqlite_only} ALTER TABLE endpoints DROP events;
{sqlite_only} ALTER TABLE endpoints DROP filter;
{sqlite_only} ALTER TABLE endpoints DROP owner;
{sqlite_only} ALTER TABLE endpoints DROP ordered;

-- PostgreSQL keeps the old columns, because replicas of version 1 still read them during a
-- rolling deploy. Without them those replicas would answer 500, instead of serving reads
-- and refusing writes with 503. This version neither reads nor writes them, and the
-- migration of a later release can drop them.
{postgres_only} ALTER TABLE endpoints ALTER template SET DEFAULT '';
{postgres_only} ALTER TABLE endpoints ALTER description SET DEFAULT '';
{postgres_only} ALTER TABLE endpoints ALTER metadata SET DEFAULT 'null';
{postgres_only} ALTER TABLE endpoints ALTER params SET DEFAULT 'null';
{postgres_only} ALTER TABLE endpoints ALTER rate_limit SET DEFAULT 0;
{postgres_only} ALTER TABLE endpoints ALTER max_concurrency SET DEFAULT 0;
{postgres_only} ALTER TABLE endpoints ALTER events SET DEFAULT 'null';
{postgres_only} ALTER TABLE endpoints ALTER filter SET DEFAULT '';
{postgres_only} ALTER TABLE endpoints ALTER owner SET DEFAULT '';
{postgres_only} ALTER TABLE endpoints ALTER ordered SET DEFAULT FALSE;
