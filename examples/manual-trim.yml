# Trims the backups once, removes one, undoes either, or accepts an alarm. Nothing changes until "Dry run" is unticked.
# Copy it to .github/workflows/ beside nightly-backup.yml, and start it from the Actions tab.
# It only names the tiers. Their lengths, the prefix and the time zone come from the repository's record,
# which a trim leaves as it is.
name: Trim backups

on:
  workflow_dispatch:
    inputs:
      command:
        description: Trim (rotate), remove one backup (forget), undo, or end an alarm (accept)
        type: choice
        options: [rotate, forget, undo, accept]
        default: rotate
      tiers:
        description: Which tiers, as they were last rotated
        type: choice
        options: [all, daily, weekly, monthly, yearly]
        default: all
      policy:
        description: 'Or a one-off change to them, such as "daily: 5 days"'
        type: string
      backup:
        description: For forget, the backup's id or day
        type: string
      undo-point:
        description: For undo, an undo point other than the newest
        type: string
      dry-run:
        description: Dry run
        type: boolean
        default: true

permissions:
  contents: write

concurrency:
  group: backups
  cancel-in-progress: false

jobs:
  trim:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: OWNER/git-backup-rotator@v1
        with:
          command: ${{ inputs.command }}
          source: backups
          tiers: ${{ inputs.policy || (inputs.tiers != 'all' && inputs.tiers) || 'backups, daily, weekly, monthly, yearly' }}
          one-off: ${{ inputs.command == 'rotate' }}
          at: ${{ inputs.backup }}
          name: ${{ inputs.undo-point }}
          mirrors: ${{ secrets.BACKUP_MIRROR }}
          dry-run: ${{ inputs.dry-run }}
