// @vitest-environment node
import * as Plinth from 'plinth-vue'
import { expect, test } from 'vitest'
import { loadApi } from '../scripts/api.js'

// Whatever is released here must keep working, so every addition should be a decision.

test('the exports are these', async () => {
  const namespaces = [
    'Menu',
    'ContextMenu',
    'PreviewCard',
    'Dialog',
    'AlertDialog',
    'Drawer',
    'Popover',
    'Tooltip',
    'Toast',
  ].flatMap((name) => Object.keys(Plinth[name]).map((part) => `${name}.${part}`))
  const types = [...loadApi().exports.keys()]
    .filter((name) => !(name in Plinth))
    .map((name) => `type ${name}`)
  await expect(
    `${[...Object.keys(Plinth), ...namespaces, ...types].sort().join('\n')}\n`,
  ).toMatchFileSnapshot('exports.txt')
})
