import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default [
  { ignores: ['dist', 'target'] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['package/**/*.ts'] })),
  // Tests and benchmarks run in Node, and pass functions to the browser.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
