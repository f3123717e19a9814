# Dumps a database every night, stores the dump, and rotates the backups.
# Copy it to .github/workflows/ in a repository that holds only backups, and set the secret DATABASE_URL.
name: Nightly backup

on:
  schedule:
    # Off the hour, when GitHub delays and drops fewer scheduled runs.
    - cron: '37 2 * * *'
  workflow_dispatch:

permissions:
  contents: write

concurrency:
  group: backups
  cancel-in-progress: false

jobs:
  backup:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      # Put your own dump here. Leave it uncompressed: git then sends and stores only what changed.
      - name: Dump
        shell: bash
        env:
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
        run: |
          mkdir dump
          pg_dump --no-owner --file=dump/database.sql "${DATABASE_URL:?Set the secret DATABASE_URL}"

      - name: Snapshot
        uses: OWNER/git-backup-rotator@v1
        with:
          command: snapshot
          path: dump

      - name: Rotate
        uses: OWNER/git-backup-rotator@v1
        with:
          max-age: 36 hours
          tiers: |
            main: 2 days
            daily: 10 days
            weekly: 8 weeks
            monthly: 19 months
            yearly: forever
