# Run with: go tool -modfile=tools/go.mod golangci-lint run ./...
# That covers the root module. .ci/run also lints the module e2e/interop.
version: "2"

run:
  tests: true
  # The tag only adds files, so one run with it covers all the code.
  build-tags: [slow]
  allow-serial-runners: true

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable:
    - gofmt

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - forbidigo
    - funlen
    - gocritic
    - misspell
    - modernize
    - nolintlint
    - revive
    - rowserrcheck
    - sqlclosecheck
    - unconvert
    - unparam

  exclusions:
    rules:
      - linters: [errcheck]
        text: 'Error return value of `(.*\.Close|fmt\.Fprint(f|ln)?)` is not checked'
      - linters: [forbidigo]
        path-except: _test\.go$
      # Tables make tests long.
      - linters: [funlen]
        path: _test\.go$

  settings:
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^time\.Sleep$
          msg: wait for a signal, or move the test clock (internal/clock)
        - pattern: ^time\.After$
          msg: wait for a signal; for a deadline, use harness.Await or context.WithTimeout
    funlen:
      lines: 100
      statements: 70
    # No locale is set: prose is British, while names from HTTP and Go are American.
    misspell:
      ignore-rules:
        - cancelled
        - cancelling
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: blank-imports
        - name: context-as-argument
          arguments: [{allowTypesBefore: "*testing.T,*testing.B,testing.TB"}]
        - name: context-keys-type
        - name: dot-imports
        - name: error-naming
        - name: error-return
        - name: error-strings
        - name: errorf
        - name: exported
          arguments: [disableStutteringCheck]
        - name: file-length-limit
          arguments: [{max: 400}]
        - name: increment-decrement
        - name: indent-error-flow
        - name: package-comments
        - name: range
        - name: receiver-naming
        - name: superfluous-else
        - name: time-naming
        - name: unexported-return
        - name: unreachable-code
        - name: var-declaration
        - name: var-naming

    # Imports point down the layers. Each rule stops the layers below one layer from
    # importing it. Packages of one layer may import each other. Tests may import anything.
    depguard:
      rules:
        below-cli:
          files: ["**/internal/{demo,listen,infer,importer,server,api,dashboard,mcp,compat,svix,source,metrics,rest,publish,manage,auth,notify,replay,resource,snippet,dispatch,store,profile,oauth,cloudauth,tracing,egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/cli, desc: imports point downward}
        below-demo:
          files: ["**/internal/{server,api,dashboard,mcp,compat,svix,source,metrics,rest,publish,manage,auth,notify,replay,resource,snippet,dispatch,store,profile,oauth,cloudauth,tracing,egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/demo, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/listen, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/infer, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/importer, desc: imports point downward}
        below-server:
          files: ["**/internal/{api,dashboard,mcp,compat,svix,source,metrics,rest,publish,manage,auth,notify,replay,resource,snippet,dispatch,store,profile,oauth,cloudauth,tracing,egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/server, desc: imports point downward}
        below-api:
          files: ["**/internal/{rest,publish,manage,auth,notify,replay,resource,snippet,dispatch,store,profile,oauth,cloudauth,tracing,egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/api, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/dashboard, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/mcp, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/compat, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/svix, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/source, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/metrics, desc: imports point downward}
        below-rest:
          files: ["**/internal/{publish,manage,auth,notify,replay,resource,snippet,dispatch,store,profile,oauth,cloudauth,tracing,egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/rest, desc: imports point downward}
        below-publish:
          files: ["**/internal/{resource,snippet,dispatch,store,profile,oauth,cloudauth,tracing,egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/publish, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/manage, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/auth, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/notify, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/replay, desc: imports point downward}
        below-resource:
          files: ["**/internal/{store,profile,oauth,cloudauth,tracing,egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/resource, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/snippet, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/dispatch, desc: imports point downward}
        below-store:
          files: ["**/internal/{profile,oauth,cloudauth,tracing,egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/store, desc: imports point downward}
        below-profile:
          files: ["**/internal/{egress,expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/profile, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/oauth, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/cloudauth, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/tracing, desc: imports point downward}
        below-egress:
          files: ["**/internal/{expr,markdown,schemadoc,seal,pemtext,health,domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/egress, desc: imports point downward}
        below-expr:
          files: ["**/internal/{domain,clock,errno}/**", "!$test"]
          deny:
            - {pkg: github.com/postern-hooks/postern/internal/expr, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/markdown, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/schemadoc, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/seal, desc: imports point downward}
            - {pkg: github.com/postern-hooks/postern/internal/pemtext, desc: imports point downward}
        public:
          files:
            - "${config-path}/{client,webhook}/**"
            - "!$test"
          deny:
            - {pkg: github.com/postern-hooks/postern/internal, desc: the public packages stand alone}
