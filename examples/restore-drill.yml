# Once a month, checks and decrypts every kept backup, and loads the newest into an empty database.
# Copy it to .github/workflows/ beside nightly-backup.yml. It takes the policy from the repository's record.
# Write-only backups need the offline key, which does not belong in this repository. Run the drill from another one,
# with that key as BACKUP_KEY, and give both steps of the action the inputs "repository" and "token".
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
        # If your database uses extensions such as PostGIS, take an image that has them.
        # It is not pinned, since the newest server loads a dump of any version.
        image: postgres # zizmor: ignore[unpinned-images]
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ['5432:5432']
        options: --health-cmd pg_isready --health-interval 5s --health-retries 12
    steps:
      - name: Verify
        uses: OWNER/git-backup-rotator@v1
        with:
          command: verify
          source: backups
          full: true
          max-age: 36 hours
          key: ${{ secrets.BACKUP_KEY }}

      # The log says how many tables arrived. To check your own data, add a step that queries this database.
      - name: Load
        uses: OWNER/git-backup-rotator@v1
        with:
          command: restore
          source: backups
          into: postgresql://postgres@localhost/postgres
          # A backup that looks broken, or has no table, fails the drill.
          strict: true
          key: ${{ secrets.BACKUP_KEY }}
