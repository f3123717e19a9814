# Dumps a database every night, stores the dump encrypted on the branch "backups", proves that it loads, and rotates.
# Copy it to .github/workflows/ and set two secrets:
#   DATABASE_URL   such as postgresql://user:password@host/database, or mysql://... with such a service below
#   BACKUP_KEY     from "git-backup-rotator keygen". Keep a copy elsewhere: a lost key means lost backups.
# For a second copy, make an empty repository on another host, and set a third:
#   BACKUP_MIRROR  such as https://user:token@host/owner/backups.git
# To hear of a night that fails or never starts, make a check at a monitor such as Healthchecks, and set:
#   BACKUP_PING    its URL
# To go write-only, so that BACKUP_KEY cannot read new backups, make a second key, keep it offline, and set a variable:
#   BACKUP_RECIPIENT  the second key's public key, "age1...". Only the second key then restores, also in the drill.
# The default branch, with this file, is never rewritten.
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
    services:
      postgres:
        # If your database uses extensions such as PostGIS, take an image that has them.
        # It is not pinned, since the newest server loads a dump of any version.
        image: postgres # zizmor: ignore[unpinned-images]
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ['5432:5432']
        options: --health-cmd pg_isready --health-interval 5s --health-retries 12
    steps:
      - uses: OWNER/git-backup-rotator@v1
        with:
          command: backup
          database: ${{ secrets.DATABASE_URL }}
          key: ${{ secrets.BACKUP_KEY }}
          recipients: ${{ vars.BACKUP_RECIPIENT }}
          write-only: ${{ vars.BACKUP_RECIPIENT && 'true' }}
          # A write-only job cannot read its backups, and so cannot test them.
          test-load: ${{ vars.BACKUP_RECIPIENT && 'none' || 'postgresql://postgres@localhost' }}
          mirrors: ${{ secrets.BACKUP_MIRROR }}
          ping: ${{ secrets.BACKUP_PING }}
          # The policy stands only here. Each run records it in the repository, for the drill and the manual trim.
          tiers: |
            daily: 10 days
            weekly: 8 weeks
            monthly: 19 months
            yearly: forever
