version: "2"
linters:
  default: standard
  enable: [bodyclose, errorlint, gocritic, misspell, nilerr, revive, unconvert, unparam]
  exclusions:
    rules:
      # Tests assert on outcomes, so a failed set-up call shows there.
      - path: _test\.go
        linters: [errcheck]
      # These hold words of other languages.
      - path: (vocabulary/.*|grids/words|rules/[a-z_]+|cautions|value/.*)\.go
        linters: [misspell]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt]
