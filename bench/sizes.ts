// Prints what each family adds to an app, in kB gzip.
import { sizeOf } from './bundle.js'
import { leastParts, wholeFamilies, type Rivals } from './families.js'
import { libraryNamed } from './libraries.js'
import { table } from './report.js'

/** Headless UI positions nothing, so it is shown and not compared. */
const COMPARED = ['reka', 'ark', 'base']

async function print(title: string, families: Record<string, Rivals>, names: string[]) {
  const rows = []
  for (const [family, rivals] of Object.entries(families)) {
    const sizes: Record<string, number> = {}
    for (const [name, imports] of Object.entries(rivals))
      if (imports) sizes[name] = (await sizeOf(...imports)).kB
    const ratio = sizes.plinth! / Math.min(...COMPARED.map((name) => sizes[name] ?? Infinity))
    rows.push([family, ...names.map((name) => sizes[name]?.toFixed(1) ?? ''), `${ratio.toFixed(2)}×`])
  }
  console.log(
    table([title, ...names.map((name) => libraryNamed(name).label), 'Plinth ÷ smallest'], rows),
    '\n',
  )
}

await print('The fewest parts', leastParts, ['plinth', ...COMPARED, 'headless'])
await print('Every part', wholeFamilies, ['plinth', ...COMPARED])
