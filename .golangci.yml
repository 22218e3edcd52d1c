version: "2"

linters:
  default: standard
  enable:
    - errorlint
    - exhaustive
    - gocognit
    - gocritic
    - gocyclo
    - lll
    - misspell
    - modernize
    - nakedret
    - nestif
    - nilerr
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    errcheck:
      exclude-functions:
        # Output goes through a bufio.Writer, whose Flush reports the first error.
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
        # Files that are only read. Those that are written check it by hand.
        - (*os.File).Close
        - (*os.Root).Close
    exhaustive:
      default-signifies-exhaustive: true
      check: [switch, mapliteral]
    gocognit:
      min-complexity: 20
    gocritic:
      enabled-checks:
        - importShadow
        - initClause
        - nestingReduce
        - ruleguard
      settings:
        ruleguard:
          # One statement does one thing.
          rules: ${base-path}/internal/lint/rules.go
          failOn: all
    gocyclo:
      min-complexity: 20
    lll:
      line-length: 120
      tab-width: 4
    nakedret:
      max-func-lines: 0
    nestif:
      min-complexity: 4
    revive:
      enable-default-rules: true
      rules:
        - name: early-return
        - name: superfluous-else
  exclusions:
    rules:
      # A test's naive reference is meant to be one piece, with every case in sight.
      - path: _test\.go
        linters: [gocognit, nestif]
      # The table of properties must have every row. Other maps are partial on purpose.
      - path-except: internal/tell/
        linters: [exhaustive]
        text: map literal

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
