import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

// These name their parts as Plinth does, and keep adding families. So list what they lack, not what they have.
const NEARLY_ALL = /^(?!OTPField|PreviewCard|MenuClear$|MenuViewport$)/

/** Which of Plinth's names each library may have. Families go whole, as two libraries' parts do not mix. */
const RIVALS = {
  'reka-ui': NEARLY_ALL,
  'radix-vue': NEARLY_ALL,
  '@ark-ui/vue': NEARLY_ALL,
  '@headlessui/vue': /^(Combobox|Dialog|Disclosure|Listbox|Popover|RadioGroup|Switch)/,
}

/** What the nearest package.json depends on. */
function dependenciesOf(folder: string): object {
  const file = join(folder, 'package.json')
  if (!existsSync(file)) return dirname(folder) === folder ? {} : dependenciesOf(dirname(folder))
  // Trimming drops a byte order mark, which npm allows.
  const json = JSON.parse(readFileSync(file, 'utf8').trim())
  return {
    ...json.dependencies,
    ...json.devDependencies,
    ...json.peerDependencies,
    ...json.optionalDependencies,
  }
}

/** The libraries of the app in these folders, each with the names that it may have. */
export function rivalsOf(folders: string[]) {
  try {
    const dependencies = folders.map(dependenciesOf)
    return Object.entries(RIVALS).filter(([name]) => dependencies.some((listed) => name in listed))
  } catch {
    // The file is unreadable, so the app may have any of them.
    return Object.entries(RIVALS)
  }
}
