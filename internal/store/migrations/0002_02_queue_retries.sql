-- ahead
-- Finds an endpoint's retries, oldest first. A delivery that succeeds at once never enters this index.
-- Queries order by id + 0, which the primary key cannot provide, so the planner has to choose this index.
CREATE INDEX IF NOT EXISTS queue_retries ON queue (endpoint_key, (id + 0)) WHERE attempt_count > 0;
