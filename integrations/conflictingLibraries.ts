import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

// Reka, Radix Vue and Ark name their parts as Plinth does, and keep adding families. So this pattern excludes the
// names that they lack.
const NEARLY_ALL = /^(?!OTPField|PreviewCard|MenuClear$|MenuViewport$)/

/**
 * For each library, the Plinth names that it may also export. A pattern covers whole families, because parts from two
 * libraries do not work together.
 */
const NAME_PATTERNS = {
  'reka-ui': NEARLY_ALL,
  'radix-vue': NEARLY_ALL,
  '@ark-ui/vue': NEARLY_ALL,
  '@headlessui/vue': /^(Combobox|Dialog|Disclosure|Listbox|Popover|RadioGroup|Switch)/,
  primevue: /^(Splitter|Stepper)/,
}

/** The dependencies of every kind in the nearest package.json. */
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

/**
 * The libraries with conflicting names that the app in these folders depends on, each with the pattern of those names.
 */
export function findConflictingLibraries(folders: string[]) {
  try {
    const dependencies = folders.map(dependenciesOf)
    return Object.entries(NAME_PATTERNS).filter(([name]) => dependencies.some((listed) => name in listed))
  } catch {
    // A package.json could not be read, so assume that the app has all of the libraries.
    return Object.entries(NAME_PATTERNS)
  }
}
