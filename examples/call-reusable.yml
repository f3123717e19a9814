# Rotates this repository through the reusable workflow, from any organisation.
name: Rotate backups

on:
  schedule:
    - cron: '23 4 * * *'
  workflow_dispatch:

permissions:
  contents: write

concurrency:
  group: backups
  cancel-in-progress: false

jobs:
  rotate:
    uses: OWNER/git-backup-rotator/.github/workflows/rotate.yml@v1
    with:
      # The same as in "uses". Only github.com tells the workflow these by itself.
      action-repository: OWNER/git-backup-rotator
      action-ref: v1
      max-age: 36 hours
      tiers: |
        main: 2 days
        daily: 10 days
        weekly: 8 weeks
        monthly: 19 months
        yearly: forever
    secrets:
      # Optional. Without it, the workflow's own token is used.
      token: ${{ secrets.BACKUP_TOKEN }}
