-- The schema versions that only added things, so that the code of earlier versions can still use
-- the database. A version in schema_versions that is not listed here stops that code.
CREATE TABLE additive_versions (version BIGINT PRIMARY KEY);
