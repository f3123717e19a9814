# Trims the backups by hand, or undoes a trim. Nothing changes until "Dry run" is unticked.
# Copy it to .github/workflows/ in the backup repository, and start it from the Actions tab.
# Without conf files, type the policy into the form, or put tiers such as 'daily: 10 days' among the options.
name: Trim backups

on:
  workflow_dispatch:
    inputs:
      command:
        description: Rotate, or undo a rotation
        type: choice
        options: [rotate, undo]
        default: rotate
      tiers:
        description: Which tiers, as their conf files define them
        type: choice
        options: [all, daily, weekly, monthly, yearly]
        default: all
      policy:
        description: 'Or a one-off policy, such as "main: 2 days, daily: 10 days, yearly: forever"'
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
          tiers: ${{ inputs.policy || (inputs.tiers != 'all' && inputs.tiers) || '' }}
          name: ${{ inputs.undo-point }}
          dry-run: ${{ inputs.dry-run }}
