import js from '@eslint/js';
import noUnsanitized from 'eslint-plugin-no-unsanitized';
import globals from 'globals';

export default [
  { ignores: ['target/'] },
  js.configs.recommended,
  noUnsanitized.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      'curly': 'error',
      'eqeqeq': 'error',
      'max-len': ['error', 120],
      'no-console': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'semi': 'error',
    },
  },
];
