import { useMenu } from 'plinth-vue'
import { expect, test } from 'vitest'
import { $, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

test.each(['MenuRoot', 'ContextMenuRoot', 'PreviewCardRoot'])(
  "<%s> ignores an inspector's attribute, and warns of any other",
  async (name) => {
    await render(`<${name} data-v-inspector="App.vue:1:1"><p /></${name}>`)
    expect([takeWarnings(), $('p').attributes.length]).toEqual([[], 0])
    await render(`<${name} class="wide"><p /></${name}>`)
    expect(takeWarnings()).toEqual([expect.stringContaining(`<${name}> renders no element for class`)])
  },
)

test('two roots in the page with one handle get a warning', async () => {
  await render('<MenuRoot :handle="menu" /><MenuRoot :handle="menu" />', () => ({ menu: useMenu() }))
  expect(takeWarnings()).toEqual([expect.stringContaining('Two <MenuRoot>s')])
})
