-- ahead
-- Finds an endpoint's retries, oldest first. A delivery that succeeds at once never enters this index.
CREATE INDEX IF NOT EXISTS queue_retries ON queue (endpoint_key, id) WHERE attempt_count > 0;
