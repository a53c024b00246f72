import { readdirSync } from 'node:fs'
import { kebab } from './markdown.js'

const FOLDERS = readdirSync(new URL('../../components', import.meta.url))

/** Folders of `components/` that have no page of their own. */
const SHARED = ['config-provider', 'primitive', 'radio-group', 'visually-hidden']

/** The page of the reference for a part or a composable: the longest family that its name starts with. */
export function pageOf(name: string) {
  const words = `${kebab(name.replace(/^(use|create)/, ''))}-`
  const [page = 'helpers'] = [...FOLDERS, 'list']
    .filter((folder) => words.startsWith(`${folder}-`) && !SHARED.includes(folder))
    .sort((a, b) => b.length - a.length)
  return page
}

export const titleOf = (page: string) =>
  page === 'otp-field' ? 'OTP field' : page[0]!.toUpperCase() + page.slice(1).replace('-', ' ')
