# Dumps a PostgreSQL database every night, stores the dump encrypted on the branch "backups", and rotates the backups.
# Copy it to .github/workflows/ and set two secrets:
#   DATABASE_URL   such as postgresql://user:password@host/database. Take a direct connection, or a pooler in session
#                  mode. Your application's URL may lead to a pooler in transaction mode, which this job refuses.
#                  At Neon, take the host without "-pooler". At Supabase, take the session pooler, on port 5432.
#   BACKUP_KEY     from "git-backup-rotator keygen". Keep a copy elsewhere: a lost key means lost backups.
# For a second copy, make an empty repository on another host, and set a third:
#   BACKUP_MIRROR  such as https://user:token@host/owner/backups.git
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
    steps:
      # pg_dump empties its connection's search_path. A pooler in transaction mode would hand that connection on to
      # your application, which then finds no tables. Such a pooler gives itself away: one client's queries
      # reach several server processes, or a second client reaches the process of the first.
      - name: Refuse a pooler in transaction mode
        shell: bash
        env:
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
        run: |
          : "${DATABASE_URL:?Set the secret DATABASE_URL}"
          psql -XAt --set ON_ERROR_STOP=1 "$DATABASE_URL" > "$RUNNER_TEMP/processes" << 'SQL'
          SELECT 'first', pg_backend_pid();
          SELECT 'first', pg_backend_pid();
          \! psql -XAtc "SELECT 'second', pg_backend_pid()" "$DATABASE_URL"
          SELECT 'first', pg_backend_pid();
          \! psql -XAtc "SELECT 'second', pg_backend_pid()" "$DATABASE_URL"
          SELECT 'first', pg_backend_pid();
          SQL
          first=$(sed -n 's/^first|//p' "$RUNNER_TEMP/processes" | sort -u)
          if [[ $first == *$'\n'* ]] || grep -qx "second|$first" "$RUNNER_TEMP/processes"; then
            echo "::error::DATABASE_URL leads to a pooler in transaction mode, where a dump would break your application. Use a direct connection or session mode. Nothing was dumped."
            exit 1
          fi

      # The runner's pg_dump refuses a server that is newer than itself.
      - name: Use a client of the server's version
        shell: bash
        env:
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
        run: |
          number=$(psql --tuples-only --no-align --command 'SHOW server_version_num' "$DATABASE_URL")
          version=$((number / 10000))
          if [ ! -x "/usr/lib/postgresql/$version/bin/pg_dump" ]; then
            sudo /usr/share/postgresql-common/pgdg/apt.postgresql.org.sh -y
            sudo apt-get install --yes "postgresql-client-$version"
          fi
          echo "/usr/lib/postgresql/$version/bin" >> "$GITHUB_PATH"

      - name: Snapshot
        uses: OWNER/git-backup-rotator@v1
        env:
          DATABASE_URL: ${{ secrets.DATABASE_URL }}
          # Grants and policies name roles, which pg_dump leaves out. This keeps their names, and no password.
          ROLES_QUERY: >-
            SELECT '-- Roles' UNION ALL
            (SELECT format('CREATE ROLE %I;', rolname) FROM pg_roles WHERE rolname !~ '^(pg_|postgres$)' ORDER BY 1)
        with:
          command: snapshot
          # Put your own dump here. Leave it uncompressed: only the parts that changed are then sent and stored.
          from-command: |
            database.sql: pg_dump --no-owner "$DATABASE_URL"
            roles.sql: psql --tuples-only --no-align --command "$ROLES_QUERY" "$DATABASE_URL"
          source: backups
          split-over: 8 MiB
          encrypt: true
          key: ${{ secrets.BACKUP_KEY }}
          recipients: ${{ vars.BACKUP_RECIPIENT }}
          write-only: ${{ vars.BACKUP_RECIPIENT && 'true' }}

      # The policy stands only here. Each rotation records it in the repository, for the drill and the manual trim.
      - name: Rotate
        uses: OWNER/git-backup-rotator@v1
        with:
          source: backups
          mirrors: ${{ secrets.BACKUP_MIRROR }}
          max-age: 36 hours
          tiers: |
            backups: 2 days
            daily: 10 days
            weekly: 8 weeks
            monthly: 19 months
            yearly: forever
