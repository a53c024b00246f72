import { codeToTokens, type BundledLanguage } from 'shiki'
import type { Code } from '../manual.types.js'

export async function highlight(source: string, language: string): Promise<Code> {
  const text = source.trimEnd()
  const { tokens } = await codeToTokens(text, {
    lang: language as BundledLanguage,
    theme: 'github-dark-default',
    // The grammar takes <MenuItem> for HTML's obsolete <menuitem>, and marks it as an error.
    colorReplacements: { '#ffa198': '#7ee787' },
  })
  return { text, lines: tokens.map((line) => line.map(({ content, color }) => [content, color])) }
}
