-- A wake-up can name a new delivery, or say that the endpoint has changed: see postgres/wakeups.go.
{postgres_only} ALTER TABLE wakeups ADD delivery_id BIGINT NOT NULL DEFAULT 0;
{postgres_only} ALTER TABLE wakeups ADD version BIGINT NOT NULL DEFAULT 0;
{postgres_only} ALTER TABLE replicas ADD renewed_at TIMESTAMPTZ NOT NULL DEFAULT now();
{postgres_only} ALTER TABLE replicas ADD ready BOOLEAN NOT NULL DEFAULT TRUE;
{postgres_only} ALTER TABLE replicas ADD problems TEXT NOT NULL DEFAULT 'null'; -- a list of domain.Problem

-- Nothing looks endpoints up by their version any more.
DROP INDEX endpoints_by_version;
