-- Moves an endpoint's settings from a column each into two JSON columns, so that a new
-- setting needs no migration. Each back end fills in the words in braces: json_value
-- is its function that writes a value as JSON, and a line that starts with postgres_only
-- is a comment on SQLite.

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

ALTER TABLE endpoints DROP template;
ALTER TABLE endpoints DROP description;
ALTER TABLE endpoints DROP metadata;
ALTER TABLE endpoints DROP params;
ALTER TABLE endpoints DROP rate_limit;
ALTER TABLE endpoints DROP max_concurrency;
ALTER TABLE endpoints DROP events;
ALTER TABLE endpoints DROP filter;
ALTER TABLE endpoints DROP owner;
ALTER TABLE endpoints DROP ordered;

-- During a rolling deploy, a replica of version 1 reads these four columns before it tries
-- to store an event. The write is then refused with 503, which tells the publisher to retry.
-- Without the columns the read would fail first, with 500. They stay empty, and this
-- version never reads them.
{postgres_only} ALTER TABLE endpoints ADD events TEXT DEFAULT '[]', ADD filter TEXT DEFAULT '';
{postgres_only} ALTER TABLE endpoints ADD owner TEXT DEFAULT '', ADD ordered BOOLEAN DEFAULT FALSE;
