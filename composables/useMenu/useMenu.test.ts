import { flushPromises } from '@vue/test-utils'
import {
  useMenu,
  useMenuCheckboxItem,
  useMenuGroup,
  useMenuItem,
  useMenuRadioGroup,
  useMenuRadioItem,
  useMenuTrigger,
} from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { computed, effectScope, nextTick, ref } from 'vue'
import { $, $$, click, press, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const around = (content) => `
  <button v-bind="getTriggerProps()">Edit</button>
  <div v-if="mounted" v-bind="getPositionerProps()"><ul v-bind="getListboxProps()">${content}</ul></div>`
const ITEMS = around(`<li v-for="value in values" v-bind="getItemProps({ value })">{{ value }}</li>`)

async function start(parameters, values = ['a', 'b']) {
  let menu
  await render(ITEMS, () => ({ values, ...(menu = useMenu(parameters)) }))
  return menu
}

test('a writable ref is written to, after onOpenChange', async () => {
  const open = ref(false)
  const seen = []
  await start({
    open,
    onOpenChange: (next, { reason, event }) => seen.push([next, open.value, reason, event.type]),
  })
  await click('button')
  expect([open.value, seen]).toEqual([true, [[true, false, 'trigger-press', 'click']]])
  open.value = false
  await flushPromises()
  expect($('ul')).toBeNull()
})

test.each([
  ['a getter', () => false],
  ['a computed', computed(() => false)],
  ['a value', false],
])('%s is only asked', async (_, open) => {
  const onOpenChange = vi.fn()
  await start({ open, onOpenChange })
  await click('button')
  expect([onOpenChange.mock.calls.length, $('ul')]).toEqual([1, null])
})

test('highlightedValue follows the keys, and is null once closed', async () => {
  const { highlightedValue, setOpen } = await start()
  await click('button')
  await press('ArrowDown')
  expect(highlightedValue.value).toBe('b')
  setOpen(false)
  await flushPromises()
  expect(highlightedValue.value).toBeNull()
})

test('onHighlightChange can keep the highlight where it is', async () => {
  const { highlightedValue } = await start({
    onHighlightChange: (value, details) => value === 'b' && details.cancel(),
  })
  await click('button')
  await press('ArrowDown')
  expect(highlightedValue.value).toBe('a')
})

test('slot refs get their elements', async () => {
  const refs = { triggerRef: ref(), positionerRef: ref(), popupRef: ref() }
  await start({ ...refs, defaultOpen: true })
  expect(Object.values(refs).map((each) => each.value)).toEqual([$('button'), $('ul').parentNode, $('ul')])
})

test('an empty menu is ordinary', async () => {
  await start({}, [])
  await click('button')
  for (const key of ['ArrowDown', 'End', 'a', 'Enter']) await press(key)
  expect(document.activeElement).toBe($('ul'))
  await press('Escape')
  expect($('ul')).toBeNull()
})

test('duplicate values and an unknown side warn, and the menu works', async () => {
  await start({ side: 'up' }, ['a', 'a', 'b'])
  await click('button')
  await press('ArrowDown')
  expect([$$('[data-highlighted]'), $('ul').dataset.side]).toEqual([[$$('li')[1]], 'bottom'])
  expect(takeWarnings().sort()).toEqual([
    expect.stringContaining('duplicate `value`'),
    expect.stringContaining('`side` cannot be "up"'),
  ])
})

test('it needs no component, and ends with its scope', async () => {
  const scope = effectScope()
  const menu = scope.run(() => useMenu({ modal: true }))
  await render(ITEMS, () => ({ values: [], ...menu }))
  await click('button')
  menu.setOpen(false)
  menu.setOpen(true)
  expect($('html').hasAttribute('data-plinth-locked')).toBe(true)
  scope.stop()
  expect($('html').hasAttribute('data-plinth-locked')).toBe(false)
})

test("a callback's error goes to the app's handler", async () => {
  const errorHandler = vi.fn()
  const onOpenChange = () => Promise.reject(new Error('mine'))
  await render(ITEMS, () => ({ values: [], ...useMenu({ onOpenChange }) }), { config: { errorHandler } })
  await click('button')
  expect(errorHandler.mock.lastCall[0].message).toBe('mine')
  expect($('ul')).not.toBeNull()
})

test('item composables find the nearest menu, in their own component or above', async () => {
  const [checked, value] = [ref(false), ref('x')]
  const Own = {
    setup: () => useMenuItem({ label: 'zed' }),
    template: '<li id="own" v-bind="getRootProps()">{{ highlighted }}</li>',
  }
  await render(
    around(`
      <li id="check" v-bind="check.getRootProps()"><i v-bind="check.getIndicatorProps()" /></li>
      <li id="group" v-bind="group.getRootProps()"><b v-bind="group.getLabelProps()" /><p id="radio" v-bind="radio.getRootProps()" /></li>
      <li id="plain" v-bind="plain.getRootProps()"><u v-bind="plain.getLabelProps()" /><Own /></li>`),
    () => ({
      ...useMenu({ defaultOpen: true }),
      check: useMenuCheckboxItem({ checked, closeOnClick: false }),
      group: useMenuRadioGroup({ value }),
      radio: useMenuRadioItem({ value: 'y', closeOnClick: false }),
      plain: useMenuGroup(),
    }),
    { components: { Own } },
  )
  await click('#check')
  await click('#radio')
  await press('z')
  expect([checked.value, value.value, $('#own').textContent]).toEqual([true, 'y', 'true'])
  expect($$('[data-checked]')).toEqual([$('#check'), $('i'), $('#radio')])
  expect(
    [$('#group'), $('#plain')].map((each) => document.getElementById(each.getAttribute('aria-labelledby'))),
  ).toEqual([$('b'), $('u')])
})

test('useMenuTrigger gives the menu its payload, and keeps it current', async () => {
  const payload = ref('one')
  let menu
  await render(`<a v-bind="other.getRootProps()" />${ITEMS}`, () => ({
    values: [],
    ...(menu = useMenu()),
    other: useMenuTrigger({ payload, nativeButton: false }),
  }))
  await click('a')
  payload.value = 'two'
  await nextTick()
  expect([menu.payload.value, $$('[aria-expanded=true]')]).toEqual(['two', [$('a')]])
})

test('misuse names the composable and the fix', () => {
  expect(() => useMenuItem()).toThrow(
    'useMenuItem() found no menu: call it below useMenu() or its component, or pass `menu`',
  )
  expect(() => useMenu({ parent: {} })).toThrow('The `parent` of useMenu() must be what useMenu() returned')
})

test('a getter is a getter, whatever else is among the parameters', async () => {
  await render(around('<li v-bind="check.getRootProps()" />'), () => ({
    ...useMenu({ defaultOpen: true }),
    check: useMenuCheckboxItem(Object.freeze({ asChild: false, modelValue: true, checked: () => false })),
  }))
  expect($('li').getAttribute('aria-checked')).toBe('false')
})

test('calling a resolver changes nothing in the page', async () => {
  const { getTriggerProps, getItemProps, getArrowProps, getPopupProps } = await start({ defaultOpen: true })
  $('ul').removeAttribute('id')
  const before = document.body.outerHTML
  for (const getProps of [getTriggerProps, getItemProps, getArrowProps, getPopupProps]) getProps()
  await flushPromises()
  expect(document.body.outerHTML).toBe(before)
})

test('preventUnmountOnClose() keeps it until unmount(), for that closing alone', async () => {
  const seen = []
  const { close, unmount, setOpen } = await start({
    defaultOpen: true,
    onOpenChange: (_, details) => details.reason === 'escape-key' && details.preventUnmountOnClose(),
    onOpenChangeComplete: (open) => seen.push(open),
  })
  unmount()
  await press('Escape')
  expect([{ ...$('ul').dataset }, seen]).toEqual([
    expect.objectContaining({ endingStyle: '', instant: 'dismiss' }),
    [true],
  ])
  unmount()
  await flushPromises()
  expect([$('ul'), seen]).toEqual([null, [true, false]])

  for (const act of [() => setOpen(true), close]) await flushPromises(act())
  expect([$('ul'), seen]).toEqual([null, [true, false, true, false]])
})
