# A server's nightly backup. docs/nightly.md says how to set it up.
# The names are those of the action's inputs. Relative paths start at this file's folder.
command: backup
repository: /srv/backups/site.git
key: backup.key
tiers:
  - daily: 10 days
  - weekly: 8 weeks
  - monthly: 19 months
  - yearly: forever

# What to store: a folder, a database, or both.
path: /var/www
# database: postgresql:///shop

# A second copy, in an empty repository on another machine.
# mirrors: git@backup.example.com:site.git

# A monitor, which tells you of a night that fails or never starts.
# ping: https://hc-ping.com/your-check
