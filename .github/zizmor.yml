rules:
  unpinned-uses:
    config:
      policies:
        # GitHub's own actions are trusted as far as the runner that they run on.
        actions/*: ref-pin
        # The examples cannot name the commit that they are part of.
        OWNER/git-backup-rotator/*: ref-pin
        # Used only by CI, whose token can only read, and which has no secrets.
        mamba-org/setup-micromamba: ref-pin
  secrets-outside-env:
    # The examples must run as copied, and private repositories on GitHub's free plan have no environments.
    # The reusable workflow's secrets are its caller's.
    ignore: [nightly-backup.yml, restore-drill.yml, manual-trim.yml, fleet.yml, rotate.yml]
