import { flushPromises } from '@vue/test-utils'
import { useMenu, useMenuFilter } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { computed, ref } from 'vue'
import { $, $$, click, press, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <button v-bind="menu.getTriggerProps()" />
  <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()">
    <section v-bind="menu.getPopupProps()">
      <input v-bind="filter.getInputProps(external)" />
      <i v-if="filter.value.value" v-bind="filter.getClearProps({ nativeButton: false })" />
      <ul v-bind="filter.getListProps()">
        <li v-for="value in ['Cut', 'Copy', 'Paste']" v-bind="menu.getItemProps({ value })">{{ value }}</li>
      </ul>
      <p v-if="filter.empty.value" v-bind="filter.getEmptyProps()" />
    </section>
  </div>`

async function start(parameters, external) {
  let menu, filter
  await render(TEMPLATE, () => ({
    menu: (menu = useMenu()),
    filter: (filter = useMenuFilter(parameters)),
    external,
  }))
  await click('button')
  return { menu, ...filter }
}

async function type(text) {
  $('input').value = text
  $('input').dispatchEvent(new InputEvent('input', { bubbles: true }))
  await flushPromises()
}

const shown = () => $$('li:not([hidden])').map((item) => item.textContent)

test('it starts at defaultValue, and inputRef gets the field that controls the list', async () => {
  const inputRef = ref()
  const { value } = await start({ defaultValue: 'c', inputRef })
  expect([value.value, inputRef.value.value, shown()]).toEqual(['c', 'c', ['Cut', 'Copy']])
  expect(document.getElementById(inputRef.value.getAttribute('aria-controls'))).toBe($('ul[role=menu]'))
})

test('a writable ref is read, written to, and emptied once the menu has closed', async () => {
  const value = ref('')
  const seen = []
  await start({ value, onValueChange: (next, { reason }) => seen.push([next, reason]) })
  await type('pa')
  expect([value.value, shown()]).toEqual(['pa', ['Paste']])
  value.value = 'zz'
  await flushPromises()
  expect([shown(), $('p').getAttribute('role')]).toEqual([[], 'status'])
  await press('Escape')
  expect([value.value, seen]).toEqual([
    '',
    [
      ['pa', 'input-change'],
      ['', 'popup-close'],
    ],
  ])
})

test.each([
  ['a value', 'cu'],
  ['a getter', () => 'cu'],
  ['a computed', computed(() => 'cu')],
])('%s is only asked, and the typing is undone', async (_, value) => {
  const onValueChange = vi.fn()
  await start({ value, onValueChange })
  await type('pa')
  expect([onValueChange.mock.lastCall[0], $('input').value, shown()]).toEqual(['pa', 'cu', ['Cut']])
})

test('`filter` may be a ref', async () => {
  const filter = ref((text, query) => text.endsWith(query))
  await start({ filter, defaultValue: 't' })
  expect(shown()).toEqual(['Cut'])
  filter.value = null
  await flushPromises()
  expect(shown()).toEqual(['Cut', 'Copy', 'Paste'])
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener keeps the query", async (_, onInput) => {
  const { value } = await start({}, { onInput })
  await type('pa')
  expect([value.value, shown()]).toEqual(['', ['Cut', 'Copy', 'Paste']])
})

test('misuse names the composable and the fix', () => {
  expect(() => useMenuFilter()).toThrow(
    'useMenuFilter() found no menu: call it below useMenu() or its component, or pass `menu`',
  )
  expect(() => useMenuFilter({ menu: {} })).toThrow(
    'The `menu` of useMenuFilter() must be what useMenu() returned',
  )
})

test('getClearProps empties it, unless that is cancelled', async () => {
  let isKept = true
  const { value } = await start({ defaultValue: 'pa', onValueChange: (_, { cancel }) => isKept && cancel() })
  await click('i[role=button]')
  expect(value.value).toBe('pa')
  isKept = false
  await click('i')
  expect([value.value, shown(), document.activeElement]).toEqual(['', ['Cut', 'Copy', 'Paste'], $('input')])
})
