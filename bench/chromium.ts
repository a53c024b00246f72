import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]) {
  const folders = process.env.PATH?.split(delimiter) ?? []
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
}

export const program = process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome')

export function launchChromium(args: string[] = []) {
  if (!program) throw new Error('Chromium was not found on PATH. Install it, or set CHROMIUM to its path.')
  return chromium.launch({ executablePath: program, ignoreDefaultArgs: ['--hide-scrollbars'], args })
}
