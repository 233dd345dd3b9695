-- ahead
-- The endpoint of an attempt. It is NULL in the rows of version 1, until the bulk change index_attempts has reached them.
-- The column comes before its index, and is added only once, for the reasons in 0002_00_event_columns.sql.
{postgres_only} DO $$ BEGIN
{postgres_only}     IF NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = 'attempts'::regclass AND attname = 'endpoint_key') THEN
{postgres_only}         ALTER TABLE attempts ADD endpoint_key BIGINT;
{postgres_only}     END IF;
{postgres_only} END $$;

-- SQLite's part is in 0002_triggers_and_attempts.sql.
