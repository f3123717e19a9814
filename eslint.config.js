import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point down this list only. */
const LAYERS = [
  'action',
  'cli',
  'commands',
  'mirrors',
  'backups',
  'session',
  'inputs',
  'report',
  'github',
  'databases',
  'content',
  'rewrite',
  'repository',
  'git',
  'plan',
  'retention',
  'history',
  'policy',
  'time',
  'base',
];
const PURE_LAYERS = ['plan', 'retention', 'history', 'policy', 'time'];
const SOLE_IMPORTERS = { '@actions/core': 'action', '@actions/github': 'github', '@actions/exec': 'git' };

const layerRules = LAYERS.map((layer, index) => {
  const group = [
    ...LAYERS.slice(0, index).flatMap((above) =>
      [1, 2, 3].map((depth) => `${'../'.repeat(depth)}${above}/*`),
    ),
    ...Object.keys(SOLE_IMPORTERS).filter((name) => SOLE_IMPORTERS[name] !== layer),
    ...(PURE_LAYERS.includes(layer) ? ['node:*', '!node:buffer'] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group, message: 'See docs/contributing.md.' }] }],
    },
  };
});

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
      complexity: ['error', 14],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  layerRules,
);
