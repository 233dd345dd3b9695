-- The headers of the reply to a failed attempt, as domain.HeaderLines. NULL for a success.
-- This file sorts late, because replicas of version 1 lock attempts after the other tables.
ALTER TABLE attempts ADD response_headers TEXT;
