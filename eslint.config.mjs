import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['dist', 'target'] },
  js.configs.recommended,
  // Tests and benchmarks run in Node, and pass functions to the browser.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
