#!/usr/bin/env bash
# Builds static archives of the checked-out commit, and their checksums.
# It needs Go and git. The same commit and Go version give the same bytes.
set -euo pipefail

usage="usage: deploy/release.sh VERSION [DIRECTORY [OS/ARCH...]], as in deploy/release.sh v1.2.3 dist linux/amd64"
fail() { echo "$1" >&2 && exit 2; }

version=${1:-}
[[ $version =~ ^v[0-9]+\.[0-9]+\.[0-9]+(-[0-9A-Za-z.-]+)?$ ]] || fail "$usage"
out=${2:-dist}
targets=("${@:3}")
((${#targets[@]})) || targets=({linux,darwin,windows}/{amd64,arm64})

mkdir -p "$out"
out=$(cd "$out" && pwd)
cd "$(dirname "${BASH_SOURCE[0]}")/.."
changes=$(git status --porcelain)
[[ -z $changes ]] || fail "there are uncommitted changes or untracked files; commit them, so that the archives match a commit"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The licences of the modules in the binary require a copy to be distributed with it.
notices() {
  local module dir file
  {
    echo "Go $(go env GOROOT)"
    go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/postern | LC_ALL=C sort -u
  } | while read -r module dir; do
    for file in "$dir"/{LICEN[SC]E,COPYING,NOTICE}*; do
      if [[ -f $file ]]; then printf '\n==== %s: %s\n\n' "$module" "${file##*/}" && cat "$file"; fi
    done
  done
}

archives=()
for target in "${targets[@]}"; do
  export CGO_ENABLED=0 GOOS=${target%/*} GOARCH=${target#*/}
  name=postern_${version}_${GOOS}_$GOARCH binary=postern format=tar.gz
  if [[ $GOOS == windows ]]; then binary=postern.exe format=zip; fi
  echo "$name.$format" >&2
  go build -trimpath -buildvcs=false -o "$work/$binary" \
    -ldflags "-s -w -X github.com/postern-hooks/postern/internal/cli.version=$version" ./cmd/postern
  notices >"$work/NOTICES"
  TZ=UTC git -c tar.umask=022 archive --format "$format" --prefix "$name/" -o "$out/$name.$format" \
    --add-file "$work/$binary" --add-file "$work/NOTICES" HEAD LICENSE README.md SECURITY.md CONTRIBUTING.md docs examples \
    deploy/postern.service deploy/alerts.yml deploy/grafana-dashboard.json deploy/helm
  archives+=("$name.$format")
done

sum=(sha256sum)
command -v sha256sum >/dev/null || sum=(shasum -a 256)
cd "$out"
"${sum[@]}" "${archives[@]}" >"postern_${version}_SHA256SUMS"
