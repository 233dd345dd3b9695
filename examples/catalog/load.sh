#!/bin/sh
# Puts each <type>.json beside this script into the catalog. Running it again changes nothing.
set -eu
: "${POSTERN_ADMIN_KEY:?set it to a server-wide admin key}"
url=${POSTERN_URL:-http://127.0.0.1:8470}

for file in "$(dirname "$0")"/*.json; do
	type=$(basename "$file" .json)
	# Pass the key on standard input, because other users can see a command's arguments.
	if ! reply=$(printf 'Authorization: Bearer %s\n' "$POSTERN_ADMIN_KEY" |
		curl -sS --fail-with-body -X PUT -H @- --data-binary "@$file" "$url/v1/event-types/$type"); then
		printf '%s was not loaded: %s\n' "$file" "$reply" >&2
		exit 1
	fi
	echo "$type"
done
