name: once
extends: standard
retry: null
