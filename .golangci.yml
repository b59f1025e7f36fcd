version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nilerr, revive, unconvert, unparam]
  settings:
    misspell:
      mode: restricted # comments only: the strings are German
    staticcheck:
      # Errors are whole German sentences, so they start with a capital and end with a stop.
      # A square in a formula reads better as a power.
      checks: [all, -ST1005, -QF1005]
      dot-import-whitelist: [holznachweis/calc/internal/kind/kindtest]
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: unused-parameter
        - name: unreachable-code
  exclusions:
    presets: [std-error-handling]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
