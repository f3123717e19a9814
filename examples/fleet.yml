# Rotates every repository with the topic "git-backups", in several organisations, each by its own conf files.
# It needs a GitHub App that is installed in each organisation, with write access to contents:
#   variable ROTATOR_CLIENT_ID    the app's client id
#   secret   ROTATOR_PRIVATE_KEY  the app's private key
#   secret   DISCOVERY_TOKEN      a token that can list the repositories of all the owners
name: Rotate the fleet

on:
  schedule:
    - cron: '47 4 * * *'
  workflow_dispatch:
    inputs:
      dry-run:
        description: Dry run
        type: boolean
        default: true

permissions: {}

concurrency:
  group: fleet
  cancel-in-progress: false

jobs:
  discover:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    outputs:
      matrix: ${{ steps.discover.outputs.matrix }}
    steps:
      # Without the token, only public repositories would be found.
      - name: Require the token
        env:
          DISCOVERY_TOKEN: ${{ secrets.DISCOVERY_TOKEN }}
        run: ': "${DISCOVERY_TOKEN:?Set the secret DISCOVERY_TOKEN}"'

      - id: discover
        uses: OWNER/git-backup-rotator@v1
        with:
          command: discover
          owners: acme, acme-labs
          topic: git-backups
          token: ${{ secrets.DISCOVERY_TOKEN }}

      - name: Require a repository
        if: steps.discover.outputs.count == '0'
        run: |
          echo "::error::No repository was found, so nothing was rotated. Check the owners, the topic, and what DISCOVERY_TOKEN may see."
          exit 1

  rotate:
    needs: discover
    name: ${{ matrix.owner }}/${{ matrix.names }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      max-parallel: 10
      matrix: ${{ fromJSON(needs.discover.outputs.matrix) }}
    steps:
      - id: app
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.ROTATOR_CLIENT_ID }}
          private-key: ${{ secrets.ROTATOR_PRIVATE_KEY }}
          owner: ${{ matrix.owner }}
          repositories: ${{ matrix.names }}
          permission-contents: write

      - uses: OWNER/git-backup-rotator@v1
        with:
          repository: ${{ matrix.repository }}
          token: ${{ steps.app.outputs.token }}
          max-age: 3 days
          dry-run: ${{ inputs.dry-run || false }}
