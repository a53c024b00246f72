import { flushPromises } from '@vue/test-utils'
import { ContextMenu, Menu, PreviewCard, useMenu } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { items, menu, submenu } from '../../test/browser/harness/markup.js'
import { $, $$, click, press, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const open = (content) => menu(content, { root: 'default-open' })

describe.each([
  ['open', menu('', { root: 'ATTRIBUTES' }), '#trigger', 'aria-expanded', true],
  [
    'checked',
    open('<MenuCheckboxItem id="it" :close-on-click="false" ATTRIBUTES />'),
    '#it',
    'aria-checked',
    true,
  ],
  [
    'value',
    open(
      '<MenuRadioGroup ATTRIBUTES><MenuRadioItem id="it" :value="0" :close-on-click="false" /></MenuRadioGroup>',
    ),
    '#it',
    'aria-checked',
    0,
  ],
])('the controlled value `%s`', (name, template, target, attribute, next) => {
  const initial = name === 'value' ? null : false
  async function run(attributes, state = {}) {
    await render(template.replace('ATTRIBUTES', attributes), () => state)
    await click(target)
    return $(target).getAttribute(attribute)
  }

  test('changes by itself when absent', async () => expect(await run('')).toBe('true'))

  test('holds when given alone', async () => expect(await run(`:${name}="${initial}"`)).toBe('false'))

  test.each([`v-model:${name}`, ...(name === 'open' ? [] : ['v-model'])])(
    'works with %s, after its change event',
    async (model) => {
      const value = ref(initial)
      const seen = []
      const changed = (to, { reason }) => seen.push([to, value.value, typeof reason])
      expect(await run(`${model}="value" @${name}-change="changed"`, { value, changed })).toBe('true')
      expect([value.value, seen]).toEqual([next, [[next, initial, 'string']]])
    },
  )

  test('cancel() stops the change and the update', async () => {
    const updated = vi.fn()
    expect(
      await run(`@${name}-change="(_, details) => details.cancel()" @update:${name}="updated"`, { updated }),
    ).toBe('false')
    expect(updated).not.toHaveBeenCalled()
  })
})

test('radio values may be of any type, and a model can be cleared', async () => {
  const called = vi.fn()
  const values = [{ id: 1 }, called, NaN, null, Symbol(), '']
  const chosen = ref()
  await render(
    open(
      '<MenuRadioGroup v-model="chosen"><MenuRadioItem v-for="value in values" :value :close-on-click="false" /></MenuRadioGroup>',
    ),
    () => ({ chosen, values }),
  )
  for (const item of $$('[role=menuitemradio]')) {
    await click(item)
    expect($$('[aria-checked=true]')).toEqual([item])
  }
  chosen.value = undefined
  await flushPromises()
  expect($$('[aria-checked=true]')).toEqual([])
  expect(called).not.toHaveBeenCalled()
})

test('a disabled radio group, or root, disables its items', async () => {
  const off = ref(false)
  await render(
    menu('<MenuRadioGroup disabled><MenuRadioItem value="a" /></MenuRadioGroup><MenuItem />', {
      root: 'default-open :disabled="off"',
    }),
    () => ({ off }),
  )
  await click('[role=menuitemradio]')
  expect([$('[aria-checked=true]'), $$('[role^=menuitem][aria-disabled]').length]).toEqual([null, 1])
  off.value = true
  await flushPromises()
  expect($$('[role^=menuitem][aria-disabled]')).toHaveLength(2)
})

test('indicators stay mounted unless told otherwise', async () => {
  await render(
    open(
      '<MenuCheckboxItem id="it" :close-on-click="false"><MenuCheckboxItemIndicator as="i" /><MenuCheckboxItemIndicator as="b" :keep-mounted="false" /></MenuCheckboxItem>',
    ),
  )
  expect([$('i').hasAttribute('data-unchecked'), $('b')]).toEqual([true, null])
  await click('#it')
  expect($$('#it > [data-checked]')).toHaveLength(2)
})

test.each([
  '<MenuItem id="it" />',
  '<MenuLinkItem id="it" href="#" />',
  '<MenuCheckboxItem id="it" />',
  '<MenuRadioGroup><MenuRadioItem id="it" value="a" /></MenuRadioGroup>',
])('%s closes the menu by default', async (item) => {
  await render(open(item))
  await click('#it')
  expect($('#popup')).toBeNull()
})

test("a name that the user gives is kept, and a trigger's `label` is its name", async () => {
  await render(
    menu('<MenuGroup aria-label="Mine"><MenuGroupLabel /></MenuGroup>', {
      root: 'default-open',
      trigger: 'label="More"',
      popup: 'aria-label="Actions"',
    }),
  )
  expect([$('[aria-labelledby]'), $('#trigger').getAttribute('aria-label')]).toEqual([null, 'More'])
})

test('a controlled submenu that refuses to close still goes with its parent', async () => {
  await render(open(submenu('Share', items('Mail'), { root: ':open="true"' })))
  expect($('#share')).not.toBeNull()
  await click('#trigger')
  expect($$('[role=menu]')).toEqual([])
})

test("a root's props and events apply over its handle's", async () => {
  const seen = []
  await render(
    `<MenuTrigger id="outside" :handle />${menu(items('A', 'B'), { root: `:handle :loop="false" @open-change="seen.push('root')"` })}`,
    () => ({ seen, handle: useMenu({ loop: true, onOpenChange: () => seen.push('handle') }) }),
  )
  await click('#outside')
  await press('ArrowUp')
  expect([document.activeElement.textContent, seen]).toEqual(['A', ['root', 'handle']])
})

test("when the active row goes, its menu closes and is not handed to another row's trigger", async () => {
  const rows = ref(['a', 'b'])
  let handle
  await render(
    '<MenuTrigger v-for="row in rows" :id="row" :key="row" :handle :payload="row" /><MenuRoot :handle><MenuPositioner><MenuPopup /></MenuPositioner></MenuRoot>',
    () => ({ rows, handle: (handle = useMenu()) }),
  )
  await click('#b')
  rows.value = ['a', 'c']
  await flushPromises()
  expect([handle.open.value, handle.payload.value]).toEqual([false, 'b'])
})

test('namespaces hold the same parts', async () => {
  await render(
    '<Menu.Root default-open><Menu.Trigger /><Menu.Positioner><Menu.Popup><Menu.Separator /></Menu.Popup></Menu.Positioner></Menu.Root>',
    undefined,
    {
      components: Object.fromEntries(Object.entries(Menu).map(([name, part]) => [`Menu.${name}`, part])),
    },
  )
  expect($('[role=menu] > [role=separator]')).not.toBeNull()
  expect([ContextMenu.Item, ContextMenu.Root.name, PreviewCard.Arrow.name]).toEqual([
    Menu.Item,
    'ContextMenuRoot',
    'PreviewCardArrow',
  ])
})

test('the wrong kind of trigger is named, with the right one', async () => {
  await render(open('<MenuRoot><MenuTrigger /></MenuRoot>'))
  expect(takeWarnings()).toEqual([expect.stringContaining('Use <MenuSubmenuTrigger>')])
  await expect(render('<MenuRoot><MenuSubmenuTrigger /></MenuRoot>')).rejects.toThrow(
    '<MenuSubmenuTrigger> must be placed in a <MenuRoot> of its own',
  )
  takeWarnings()
})

test.each([
  ['', 100, 0],
  [':delay="250" :close-delay="400"', 250, 400],
])('hovering with `%s` opens after %i ms and closes after %i', async (attributes, delay, closeDelay) => {
  await render(menu('', { root: `open-on-hover ${attributes}` }))
  vi.useFakeTimers()
  const after = async (ms) => (await vi.advanceTimersByTimeAsync(ms), !!$('#popup'))

  $('#trigger').dispatchEvent(new PointerEvent('pointerenter'))
  expect([await after(delay - 1), await after(1)]).toEqual([false, true])
  document.body.dispatchEvent(new PointerEvent('pointermove', { clientX: 400, bubbles: true }))
  if (closeDelay) expect(await after(closeDelay - 1)).toBe(true)
  expect(await after(1)).toBe(false)
})

test("a root's template ref closes it, and its details name the trigger", async () => {
  const [root, seen] = [ref(), []]
  await render(
    menu('', {
      root: 'ref="root" @open-change="(_, details) => seen.push([details.reason, details.trigger.id])"',
    }),
    () => ({ root, seen }),
  )
  await click('#trigger')
  expect([$('#trigger').dataset.pressed, $('#popup').dataset.instant]).toEqual(['', 'click'])
  root.value.close()
  await flushPromises()
  expect([$('#popup'), $('[data-pressed]')]).toEqual([null, null])
  expect(seen).toEqual([
    ['trigger-press', 'trigger'],
    ['imperative-action', 'trigger'],
  ])
})

test('a MenuClear with no MenuInput says what it needs', async () => {
  await render(open('<MenuClear />'))
  expect(takeWarnings()).toEqual([expect.stringContaining('Put a <MenuInput> in the same popup')])
})
