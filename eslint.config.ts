import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

export default defineConfig(
  globalIgnores(['**/dist', 'test/types/examples']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      // Parts are named after what they are, and demos after what they show.
      'vue/multi-word-component-names': 'off',
      'vue/no-v-html': 'error',
      'no-restricted-properties': ['error', { property: 'innerHTML', message: "Users' text stays text." }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_$' }],
    },
  },
  // Their callbacks run in the test page, among that page's globals.
  { files: ['test/browser/harness/{user,pickers,dates,trees}.js'], rules: { 'no-undef': 'off' } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
)
