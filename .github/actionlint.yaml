paths:
  .github/workflows/rotate.yml:
    ignore:
      # github.com has these two, and actionlint does not know them yet.
      - property "workflow_(repository|sha)" is not defined
  examples/fleet.yml:
    ignore:
      # Within v3, the action replaced app-id with client-id. actionlint knows only the earlier inputs.
      - input "(app|client)-id" .* action "actions/create-github-app-token@v3"
