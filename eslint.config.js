import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['dist/', 'lib/', 'target/', 'www/engine/generated/'] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { files: ['www/**'], languageOptions: { globals: globals.browser } },
  { files: ['scripts/**', '*.js'], languageOptions: { globals: globals.nodeBuiltin } },
  {
    // These run in Node and hand functions to a browser.
    files: ['tests/**', 'bench/**'],
    languageOptions: { globals: { ...globals.nodeBuiltin, ...globals.browser } },
  },
];
