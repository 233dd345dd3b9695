-- The fields of domain.Early.
ALTER TABLE queue ADD scheduled_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE queue ADD early_attempts BIGINT NOT NULL DEFAULT 0;
ALTER TABLE queue ADD early_automatic BIGINT NOT NULL DEFAULT 0;
ALTER TABLE queue ADD early_not_before BIGINT NOT NULL DEFAULT 0;

-- The fields of domain.Losses. Edits write the first two and outcomes the third, so neither can overwrite
-- the other's change.
ALTER TABLE endpoints ADD disabled_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE endpoints ADD disabled_periods TEXT NOT NULL DEFAULT 'null';
ALTER TABLE endpoints ADD undelivered TEXT NOT NULL DEFAULT '{}';

-- A domain.Recovery, or null for a replay of a time range.
ALTER TABLE replays ADD recovery TEXT NOT NULL DEFAULT 'null';
