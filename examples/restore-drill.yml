# Once a month, checks every kept backup and loads an old one into an empty database.
# Copy it to .github/workflows/ in the backup repository, with the tiers that you rotate by.
name: Restore drill

on:
  schedule:
    - cron: '43 5 3 * *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  drill:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    services:
      postgres:
        image: postgres
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ['5432:5432']
        options: --health-cmd pg_isready --health-interval 5s --health-retries 12
    steps:
      - name: Verify
        uses: OWNER/git-backup-rotator@v1
        with:
          command: verify
          full: true
          max-age: 36 hours
          tiers: |
            main: 2 days
            daily: 10 days
            weekly: 8 weeks
            monthly: 19 months
            yearly: forever

      - name: Restore
        id: restore
        uses: OWNER/git-backup-rotator@v1
        with:
          command: restore
          # A drill in the first weeks fails, as no backup is this old yet.
          at: 3 weeks ago
          path: restored

      # Put your own check here: one that fails unless the data is of use.
      - name: Load
        shell: bash
        env:
          BACKUP_TIME: ${{ steps.restore.outputs.backup-time }}
          PGHOST: localhost
          PGUSER: postgres
        run: |
          psql --set ON_ERROR_STOP=1 --quiet --file restored/database.sql
          tables=$(psql --tuples-only --no-align --command 'SELECT count(*) FROM pg_stat_user_tables')
          echo "The backup of $BACKUP_TIME has $tables tables."
          test "$tables" -gt 0
