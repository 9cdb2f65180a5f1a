import js from '@eslint/js';

export default [
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { sourceType: 'script' },
    // A page's scripts share one scope, so tsc, which sees them together, looks for unknown names.
    rules: {
      'no-undef': 'off',
      'no-unused-vars': ['error', { vars: 'local' }],
      'no-var': 'error',
      'prefer-const': 'error',
      eqeqeq: 'error',
    },
  },
  { files: ['**/app/serve/**/*.js'], languageOptions: { sourceType: 'module' } },
];
