version: 2

updates:
  # Most of these are bundled. CI fails on such a pull request until "npm run bundle" is committed to it.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # TypeScript 7 breaks ncc, ts-jest and typescript-eslint.
      - dependency-name: typescript
        versions: ['>=7']
      # These follow the oldest Node that is supported, which is 20.
      - dependency-name: commander
        versions: ['>=15']
      - dependency-name: fast-check
        versions: ['>=5']
      - dependency-name: '@types/node'
        versions: ['>=21']
      # It must stay the version that the @actions packages use.
      - dependency-name: undici
        update-types: ['version-update:semver-major']

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      actions:
        patterns: ['*']
