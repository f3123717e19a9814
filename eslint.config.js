import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point down this list only: from wing to wing, and from room to room inside the wings that have an order. */
const ORDER = [
  'action',
  'cli',
  'commands',
  'inputs',
  'report',
  'sets',
  'items',
  'content',
  ...['rewrite', 'repository', 'hosts', 'plumbing'].map((room) => `git/${room}`),
  ...['plan', 'retention', 'history', 'policy', 'time'].map((room) => `rules/${room}`),
  'base',
];
const zones = ORDER.slice(1).map((folder, index) => ({
  // The rules of retention and of alarms use each other.
  target: [folder, ...(folder === 'rules/retention' ? ['rules/alarms'] : [])].map((one) => `src/${one}`),
  from: ORDER.slice(0, index + 1)
    .flatMap((above) => (above === 'rules/retention' ? [above, 'rules/alarms'] : above))
    .map((above) => `src/${above}`),
  message: 'Imports point down the list in docs/contributing.md.',
}));

const SOLE_IMPORTERS = {
  '@actions/core': 'action',
  '@actions/github': 'git/hosts/github',
  '@actions/exec': 'git/plumbing',
};
const forbid = (files, group) => ({
  files: [files],
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ group, message: 'See docs/contributing.md.' }] }],
  },
});
const packages = Object.keys(SOLE_IMPORTERS);
const packageRules = [
  forbid('src/**', packages),
  ...packages.map((own) =>
    forbid(
      `src/${SOLE_IMPORTERS[own]}/**`,
      packages.filter((name) => name !== own),
    ),
  ),
  // The rules are pure.
  forbid('src/rules/**', [...packages, 'node:*']),
];

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { curly: ['error', 'multi-line'], eqeqeq: 'error', 'prefer-const': 'error' },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      complexity: ['error', 14],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  packageRules,
);
