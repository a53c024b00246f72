// @vitest-environment node
// @module-tag slow
import * as Plinth from 'plinth-vue'
import * as Virtual from 'plinth-vue/virtualizer'
import { expect, test } from 'vitest'
import { loadApi } from '../scripts/reference/api.js'

// Whatever is released here must keep working, so every addition should be a decision.

test('the exports are these', async () => {
  const namespaces = Object.entries(Plinth)
    .filter(([, value]) => value.Root)
    .flatMap(([name, parts]) => Object.keys(parts).map((part) => `${name}.${part}`))
  const types = [...loadApi().exports.keys()]
    .filter((name) => !(name in Plinth || name in Virtual))
    .map((name) => `type ${name}`)
  await expect(
    `${[...Object.keys({ ...Plinth, ...Virtual }), ...namespaces, ...types].sort().join('\n')}\n`,
  ).toMatchFileSnapshot('exports.txt')
})
