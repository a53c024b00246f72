// Prints what each family adds to an app, in kB gzip.
import { buildPackage } from './builtPackage.js'
import { commonFamilies, leastParts, wholeFamilies, type Usage } from './families.js'
import { libraryNamed } from './libraries.js'
import { table } from './report.js'
import { componentUsing, sizeOf } from './sizeOf.js'

/** Headless UI has no positioning code, so its size is shown but left out of the ratio. */
const COMPARED = ['reka', 'ark', 'base']

const built = await buildPackage()

async function print(title: string, families: Record<string, Usage>, names: string[]) {
  const rows = []
  for (const [family, { plinth, ...peers }] of Object.entries(families)) {
    const sizes: Record<string, number> = {}
    for (const [name, source] of Object.entries({ plinth: componentUsing(plinth), ...peers }))
      if (source) sizes[name] = (await sizeOf(source, built)).kB
    const ratio = sizes.plinth! / Math.min(...COMPARED.map((name) => sizes[name] ?? Infinity))
    rows.push([family, ...names.map((name) => sizes[name]?.toFixed(1) ?? ''), `${ratio.toFixed(2)}×`])
  }
  console.log(
    table([title, ...names.map((name) => libraryNamed(name).label), 'Plinth ÷ smallest'], rows),
    '\n',
  )
}

try {
  await print('The fewest parts', leastParts, ['plinth', ...COMPARED, 'headless'])
  await print('Every part', wholeFamilies, ['plinth', ...COMPARED])
  await print('Together', { 'Twelve families': commonFamilies }, ['plinth', ...COMPARED])
} finally {
  await built.remove()
}
