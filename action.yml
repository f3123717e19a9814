name: Git Backup Rotator
description: Back up folders and databases to git, encrypted, with daily to yearly retention, mirrors, alarms and restore
author: The git-backup-rotator authors
branding:
  icon: rotate-cw
  color: green

# `npm run reference` writes these from src/inputs/table.ts.
inputs:
  command:
    description: 'What to do. `backup`: store folders or databases, encrypted, and remove expired backups.
      `rotate`: copy new backups to the daily, weekly, ... branches, and remove expired ones. `snapshot`:
      store folders or databases as the next backup, and remove nothing. `list`: list the backups, and the
      branches that keep each. `show`: show the files of one backup. `diff`: show what changed between two
      backups. `restore`: write the files of one backup to a folder, or load its dump into a database.
      `verify`: check that no backup is missing, too old or damaged. `undo`: bring back the backups that the
      last rotation removed. `pin`: keep one backup for good. `accept`: end an alarm: take the newest backup
      as good, and pin the last good one. `forget`: remove a backup, or a range of them, for good. `copy`:
      write all kept backups into an empty repository, with a new key or without some files. `discover`: find
      the GitHub repositories that carry a topic, to rotate them all.'
    default: rotate
  repository:
    description:
      'The repository that holds the backups: `owner/name`, a git URL or a path. No checkout step is
      needed. `rotate`, `list` and `verify` take several, one a line.'
    default: ${{ github.repository }}
  token:
    description:
      A token with access to the repository. It is sent only to the server of `GITHUB_SERVER_URL` and
      to its API.
    default: ${{ github.token }}
  ssh-key:
    description: A private key without a passphrase, or its path, for SSH remotes.
  ssh-known-hosts:
    description: The host keys of SSH remotes, as `known_hosts` lines or their path. Host keys are always checked.
  source:
    description: The branch on which new backups land. For `backup` it defaults to `backups`. Otherwise it
      defaults to `production` if that has a conf file, else to the default branch or the only source that has
      backups. `verify` checks all.
  tiers:
    description:
      'What to keep, as in `daily: 10 days, weekly: 8 weeks, yearly: forever`. Each such tier gets a
      branch. `daily` keeps every backup of that time, and the others one a week, month or year. A name alone
      means the committed file `<name>.conf`, and the default is all such files. `weekly: none` drops a tier.
      `backup` also keeps its source for two days, unless the policy or the record says otherwise.'
  prefix:
    description:
      "A prefix for the tiers' branches: `shop-` puts them on `shop-daily` and so on. Defaults to the
      prefix of the last rotation. Use `none` for no prefix."
  timezone:
    description:
      The IANA time zone in which days, weeks and months begin, and times are read and shown. Without
      it, periods follow the zone of the last rotation, and times are in UTC.
  dry-run:
    description: Plan and report, and change nothing.
    default: 'false'
  strict:
    description: Fail if the run has any warning, after it has done its work.
    default: 'false'
  ping:
    description:
      "`backup`: A monitor's URL, as from Healthchecks. It is called with `/start` first, and at the
      end as it is, or with `/fail`."
  now:
    description:
      Act as if it were this time, such as `2025-03-20T12:00:00Z`. A future time is allowed only where
      nothing is changed, as in a dry run.
  timeout:
    description: The seconds after which a silent connection counts as stalled.
    default: '60'
  undo-window:
    description:
      '`backup`, `rotate`, `forget`: How long `undo` can bring back what this run removes. Its space is
      free only after that. With `0`, there is no undo.'
    default: 2 days
  max-age:
    description: '`backup`, `rotate`, `verify`: Fail, and change nothing, when the newest backup is older than
      this. `backup` only warns, and goes on. Without it, `verify` fails where snapshots have stopped, which
      `forever` turns off.'
  one-off:
    description:
      '`rotate`: Apply these tiers this time only, to free space. Later runs go on as before, and tiers
      that are not listed keep their backups.'
    default: 'false'
  recover-from:
    description:
      '`backup`, `rotate`: A mirror from which to take back the backups, pins and settings that this
      repository has lost. Nothing changes there. `rotate` then needs no tiers, and without them nothing
      expires.'
  renamed-from:
    description:
      '`backup`, `rotate`: After renaming the branch on which backups land: its old name, from which it
      takes over the tiers and pins. "none" says that the source is new, where a run takes it for a rename.'
  mirrors:
    description: Further repositories that get the same backups afterwards, one a line. `verify` checks them too.
  engine:
    description:
      '`backup`, `rotate`, `undo`, `pin`, `accept`, `forget`: How commits are written: `auto`, `rebase`
      or `fast-import`. All give the same ids.'
    default: auto
  at:
    description:
      '`restore`, `show`, `diff`, `pin`, `forget`: Which backup: a pin, a date or a month (its end), a
      time, `yesterday`, `3 days ago` or an id. Defaults to the newest, except for `forget`.'
  name:
    description: "`undo`, `pin`: The rotation to undo, as `list` names it (by default the last), or the pin's name."
  list:
    description: '`undo`, `pin`: Only list what can be undone, or the pins.'
    default: 'false'
  remove:
    description: '`pin`: Remove the named pin.'
    default: 'false'
  owners:
    description: "`discover`: Organisations or users, separated by line breaks or commas. Defaults to the
      workflow's owner."
  topic:
    description: '`discover`: The topic that marks a backup repository.'
  path:
    description:
      '`backup`, `snapshot`, `restore`: Lines of `[<name>: ]<folder>`: the folders or files to store.
      One without a name lies at the top of the backup, and several lie under their names. For `restore`, the
      folder to write to.'
  from-command:
    description: '`backup`, `snapshot`: Lines of `<file name>: <shell command>`, alone or beside `path`. The
      standard output of each command is stored as that file. If one fails or prints nothing, no backup is
      made.'
  database:
    description: '`backup`, `snapshot`: Lines of `[<name>: ]<URL>`, alone or beside `path` and `from-command`.
      Each PostgreSQL, MySQL, MariaDB or SQLite database is dumped with its own client, and stored as
      `<name>.sql` or `<name>.sqlite`. The database `*` is each one of its server. An empty value is an
      error.'
    default: none
  dump-options:
    description: '`backup`, `snapshot`: Further options for pg_dump or mysqldump, such as `--schema=public`. A
      line that starts with `<name>: ` is for that database alone.'
  message:
    description:
      "`backup`, `snapshot`: The backup's commit message. It is never encrypted, so one with a password
      is refused."
  exclude:
    description: '`backup`, `snapshot`, `copy`: What to leave out, as .gitignore patterns, one a line.'
  preserve:
    description:
      '`backup`, `snapshot`: Files on the branch that carry over into the backup, such as a README, as
      .gitignore patterns, one a line.'
  volatile:
    description: '`backup`, `snapshot`: Tables and paths that may shrink or go without an alarm, such as
      `sessions` or `cache/`, as .gitignore patterns, one a line. They are still stored.'
  best-effort:
    description: '`backup`, `snapshot`, `restore`: Store the rest where a file keeps changing, has vanished or
      cannot be read, and warn of each. With `into`, load the rows although an index, constraint, trigger or
      view fails, list those, and fail.'
    default: 'false'
  resend:
    description:
      '`backup`, `snapshot`: Rely on nothing in the previous backup. Use it once, after `verify` has
      found damage.'
    default: 'false'
  split-over:
    description:
      '`backup`, `snapshot`, `copy`: Store files over this size in parts: `8 MiB`, `50MB` or `never`.
      Later snapshots upload only the parts that changed.'
    default: 8 MiB
  encrypt:
    description: '`backup`, `snapshot`: A `key` means encryption, unless this is `false`. A plain backup needs
      `false` with `backup`, after an encrypted one, and to start in a public repository.'
  write-only:
    description:
      '`backup`, `snapshot`, `copy`: Encrypt the files for `recipients` alone, so that this job cannot
      read its backups. To stop that, give `false`.'
  key:
    description:
      The secret key that encrypts and opens backups, or its file. `git backup-rotator keygen` makes
      one. Of several, one a line, the first encrypts and all decrypt. An empty value is an error.
    default: none
  new-key:
    description: '`copy`: The key that encrypts and signs the copy, or its file. Defaults to `key`.'
    default: none
  destination:
    description: '`copy`: The empty repository that gets the copy: `owner/name`, a git URL or a path.'
  recipients:
    description:
      '`backup`, `snapshot`, `copy`: Further age public keys to encrypt for, such as that of a spare
      key which is kept offline. With `write-only`, only these can read the backups.'
  signer:
    description:
      "`restore`, `verify`, `show`, `diff`, `copy`: Who signs the backups, as the job's key file says.
      Give it where you have another key than the job's. `none` checks no signature."
  metadata:
    description:
      '`backup`, `snapshot`, `restore`: Record modes, owners, modification times and empty folders, and
      bring them back in a restore.'
    default: 'true'
  files:
    description:
      '`restore`, `list`, `show`, `diff`: Restore, show or compare only these files or folders, or list
      only the backups that changed them. One a line.'
  into:
    description: "`restore`: Load a dump into the database at this URL, which must not have its tables yet,
      instead of writing a folder. It is the backup's only dump, or the one that is named."
  table:
    description: '`restore`: Restore only this table of the dump. With `into`, its rows go into a new table,
      `<name>_restored`, also in a database that is in use. Otherwise they are written as SQL to the new file
      that `path` names.'
  create:
    description:
      "`restore`: Create the database that a dump is loaded into, with the original's encoding, locale
      and owner."
    default: 'false'
  keep-owners:
    description:
      '`restore`: In a load, give each object its owner. Turned off, whoever loads owns all, even if
      rights are then wider than in the original.'
    default: 'true'
  test-load:
    description:
      '`backup`, `verify`: The URL of a PostgreSQL, MySQL or MariaDB server, or one a line. Each dump
      of the newest backup is fetched, loaded into a new database there, and its rows are compared. That
      database is then dropped. `none` turns this off.'
    default: none
  from:
    description: '`diff`, `forget`: In any form that `at` takes. For `diff`, the backup to compare with, by
      default the one before that of `at`. For `forget`, the first of a range to remove.'
  full:
    description: '`verify`: Also download every backup and check its hashes; with `key`, decrypt too.'
    default: 'false'
  force:
    description: '`restore`: Write into a folder that is not empty, over files of the same names.'
    default: 'false'

outputs:
  changed:
    description: '`true` where a branch or a pin of the repository was changed, else `false`.'
  kept:
    description: '`backup`, `rotate`: how many different backups the tiers keep.'
  expired:
    description: '`backup`, `rotate`: how many different backups this run found that no tier keeps.'
  undo-point:
    description: '`backup`, `rotate`, `forget`: the git ref from which `undo` can take this run back, if there is one.'
  backup-id:
    description: '`backup`, `snapshot`, `restore`, `show`, `diff`, `pin`, `forget`: the id of the backup that was stored or chosen.'
  backup-time:
    description: '`backup`, `snapshot`, `restore`, `show`, `diff`, `pin`, `forget`: the time of that backup, in UTC.'
  tables:
    description: '`restore` with `into`: how many tables arrived.'
  matrix:
    description: '`discover`: a job matrix as JSON. Each job has `owner`, `repository` and `names`.'
  count:
    description: '`discover`: how many repositories were found.'
  report:
    description: The path of the JSON report. It is written for a failed run too.

runs:
  using: node24
  main: dist/index.js
