import * as Plinth from 'plinth-vue'
import { useVirtualizer, Virtualizer } from 'plinth-vue/virtualizer'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { $$, press, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'
import { EntryIndex } from './EntryIndex.js'
import { RowLayout } from './RowLayout.js'

const numbers = (length) => Array.from({ length }, (_, index) => index)
const options = () => $$('[role=option]').map((each) => each.textContent)

const show = (items) =>
  render(
    `<ListboxRoot :items><Virtualizer v-slot="{ item }">
      <ListboxItem :value="item.value ?? item">{{ item.label ?? item }}</ListboxItem>
    </Virtualizer></ListboxRoot>`,
    () => ({ items }),
    { components: { Virtualizer } },
  )

test('headings and items are one run of rows, even with an empty group and two groups of one name', () => {
  const groups = [
    { label: 'x', items: ['a', 'b'] },
    { label: 'y', items: [] },
    { label: 'x', items: ['c'] },
  ]
  const layout = new RowLayout(groups, new EntryIndex(() => ['a', 'b', 'c']))
  expect(numbers(6).map((place) => layout.indexAt(place))).toEqual([-1, 0, 1, -1, -1, 2])
  expect(numbers(6).map((place) => layout.headingOf(place))).toEqual([0, 0, 0, 3, 4, 4])
  expect(['a', 'c', 'z'].map((key) => layout.placeOf(key))).toEqual([1, 5, undefined])
  expect(new Set(layout.keys).size).toBe(6)
})

test("without layout, as in an app's unit tests, the first rows and the highlighted one are rendered", async () => {
  await show(numbers(10_000))
  expect(options().length).toBeLessThan(50)
  $$('[role=option]')[0].focus()
  await press('End')
  expect(document.activeElement.textContent).toBe('9999')
})

test('a record of labels is rendered as entries, and a heading shows its label', async () => {
  const first = await show({ a: 'Ash', b: 'Birch' })
  expect(options()).toEqual(['Ash', 'Birch'])
  first.unmount()
  await show([{ label: 'Trees', items: ['Ash'] }])
  expect($$('[role=group]').map((group) => group.textContent)).toEqual(['TreesAsh'])
})

test('a server renders the first rows, and they hydrate', async () => {
  const items = numbers(10_000).map((id) => ({ id, label: `n${id}` }))
  const App = () =>
    h(Plinth.TreeRoot, { items }, () => h(Virtualizer, null, ({ item }) => h(Plinth.TreeItem, { row: item })))
  const host = document.body.appendChild(document.createElement('div'))
  host.append(document.createRange().createContextualFragment(await renderToString(createSSRApp(App))))
  const served = $$('[role=treeitem]')
  expect([served.length, served[0].getAttribute('aria-setsize')]).toEqual([20, '10000'])
  const app = createSSRApp(App)
  app.mount(host)
  expect($$('[role=treeitem]')[0]).toBe(served[0])
  app.unmount()
  host.remove()
})

test('outside a list, it names the roots that it works in', async () => {
  await expect(render('<Virtualizer />', undefined, { components: { Virtualizer } })).rejects.toThrow(
    '<Virtualizer> must be placed inside <ListboxRoot>, <SelectRoot>, <ComboboxRoot>, <AutocompleteRoot> or <TreeRoot>.',
  )
  expect(() => useVirtualizer({ list: {} })).toThrow('The `list` of useVirtualizer()')
  takeWarnings()
})
