import js from '@eslint/js'
import globals from 'globals'

export default [
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/pages.test.mjs'], languageOptions: { globals: globals.browser } },
]
