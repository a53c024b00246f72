import { flushPromises } from '@vue/test-utils'
import { createToastManager, useMenu } from 'plinth-vue'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ref } from 'vue'
import { dialog, menu, popover, toaster, tooltip } from './browser/harness/markup.js'
import { autocomplete, combobox, CONTROLS, numberField, select, slider } from './helpers/controls.js'
import { calendar, datePicker } from './helpers/dates.js'
import { accordion, avatar, collapsible, gauge, navigation, scrollArea, tabs } from './helpers/layouts.js'
import { CHECKBOX, listbox, outline, tree } from './helpers/lists.js'
import { $$, click, fill, press, render } from './helpers/render.js'

const ITEMS = '<MenuItem v-for="n in 50" :key="n">{{ n }}</MenuItem>'
const CARD =
  '<PreviewCardRoot><PreviewCardTrigger /><PreviewCardPositioner><PreviewCardPopup /></PreviewCardPositioner></PreviewCardRoot>'

/** The names of all component instances, and of those that have rendered again since the last call of `updates`. */
async function watched(template, setup) {
  const [created, names, updated] = [[], [], new Set()]
  await render(template, setup, {
    plugins: [
      (app) =>
        app.mixin({
          created() {
            if (this.$options.name !== 'VTU_ROOT') created.push(this.$options.name ?? 'owner')
          },
          updated() {
            names.push(this.$options.name ?? 'owner')
            updated.add(this.$)
          },
        }),
    ],
  })
  return { created, updated, updates: () => names.splice(0) }
}

test('a part is one instance, and a closed popup has none inside', async () => {
  const { created } = await watched(menu('<MenuItem />') + CARD)
  expect(created.splice(0)).toEqual([
    'owner',
    'MenuRoot',
    'MenuTrigger',
    'MenuPositioner',
    'PreviewCardRoot',
    'PreviewCardTrigger',
    'PreviewCardPositioner',
  ])
  await click('#trigger')
  expect(created).toEqual(['MenuPopup', 'MenuItem'])
})

test.each([
  ['Dialog', dialog('a'), ['Backdrop', 'Popup'], ['Close']],
  ['Drawer', dialog('a', '', { family: 'Drawer' }), ['Backdrop', 'Popup'], ['Close']],
  ['Popover', popover('a'), ['Positioner'], ['Popup']],
  ['Tooltip', tooltip('a', { root: ':open' }), ['Positioner'], ['Popup']],
])('so it is for a %s', async (family, template, closed, inside) => {
  const open = ref(false)
  const { created } = await watched(template, () => ({ open }))
  const named = (parts) => parts.map((part) => family + part)
  expect(created.splice(0)).toEqual(['owner', ...named(['Root', 'Trigger', ...closed])])
  open.value = true
  await click('button')
  expect(created).toEqual(named(inside))
})

test('opening renders each item once, a highlight move renders two, and closing none', async () => {
  const { updates } = await watched(menu(ITEMS))
  await click('#trigger')
  expect(updates().filter((name) => /Item|Popup/.test(name))).toEqual(['MenuItem'])
  await press('ArrowDown')
  expect(updates()).toEqual(['MenuItem', 'MenuItem'])
  await press('Escape')
  expect(updates().filter((name) => /Item|Popup/.test(name))).toEqual([])
})

test('with getItemProps, a highlight move renders nothing', async () => {
  const { updates } = await watched(
    '<button v-bind="getTriggerProps()" /><ul v-if="mounted" v-bind="getPopupProps()"><li v-for="n in 50" v-bind="getItemProps({ value: n })" /></ul>',
    () => useMenu(),
  )
  await click('button')
  updates()
  await press('ArrowDown')
  expect([updates(), $$('[data-highlighted]')]).toEqual([[], [$$('li')[1]]])
})

test('with a shared handle, changing trigger renders two triggers', async () => {
  const { updates } = await watched(
    `<MenuTrigger v-for="n in 100" :key="n" :handle :payload="n" />
     <MenuRoot :handle v-slot="{ payload }"><MenuPositioner><MenuPopup>{{ payload }}</MenuPopup></MenuPositioner></MenuRoot>`,
    () => ({ handle: useMenu() }),
  )
  const triggers = () => updates().filter((name) => /Trigger|owner/.test(name))
  expect(triggers()).toEqual([])
  await click($$('button')[10])
  updates()
  await click($$('button')[20])
  expect(triggers()).toEqual(['MenuTrigger', 'MenuTrigger'])
})

test("a card's link has two listeners, before a visit and after it", async () => {
  const [added, removed] = ['add', 'remove'].map((verb) =>
    vi.spyOn(Element.prototype, `${verb}EventListener`),
  )
  await render(`<p>${CARD}</p>`)
  const [link] = $$('a')
  const types = (spy) =>
    spy.mock.calls
      .filter(([, , options], index) => spy.mock.contexts[index] === link && !options?.once)
      .map(([type]) => type)
  expect(types(added)).toEqual(['pointerenter', 'focus'])

  link.dispatchEvent(new PointerEvent('pointerenter'))
  link.dispatchEvent(new PointerEvent('pointerleave'))
  expect(types(removed)).toContain('pointermove')
  expect(types(removed)).toEqual(types(added).slice(2))
})

test('closed popups put no listener on the page, and an open one writes nothing on the body', async () => {
  const listeners = [window, document, document.body].map((target) => vi.spyOn(target, 'addEventListener'))
  await render(
    `${menu(ITEMS)}${CARD}<ContextMenuRoot><ContextMenuTrigger /></ContextMenuRoot><Menubar>${menu('')}</Menubar>
     ${['Dialog', 'AlertDialog', 'Drawer'].map((family) => dialog(family, '', { family })).join('')}${popover('p')}${tooltip('t')}${toaster()}
     ${select()}${combobox()}${autocomplete()}${navigation()}${tabs()}${accordion()}${scrollArea('')}
     <Form><FieldsetRoot>${CONTROLS.map(({ markup }) => `<FieldRoot>${markup('')}</FieldRoot>`).join('')}</FieldsetRoot></Form>
     ${collapsible()}${avatar()}${gauge('Meter', ':value="1"')}${gauge('Progress', ':value="1"')}<Button /><Separator />
     <ToolbarRoot><ToolbarButton /><ToggleGroup><Toggle value="a" /></ToggleGroup></ToolbarRoot>`,
    () => ({ toasts: createToastManager() }),
  )
  // All the controls on a page share one listener, for a form's reset.
  const added = listeners.flatMap((spy) => spy.mock.calls)
  expect([new Set(added.map(([, listener]) => listener)).size, added[0][0]]).toEqual([1, 'reset'])
  listeners[1].mockClear()
  await click('#trigger')
  await flushPromises()
  expect(listeners[1]).toHaveBeenCalled()
  expect(document.body.getAttributeNames()).toEqual([])
})

test('a keystroke in one of 300 fields renders that field alone', async () => {
  const { updates } = await watched(
    `<Form validation-mode="onChange" :errors="{ f1: 'Taken' }"><FieldRoot v-for="n in 300" :key="n" :name="'f' + n">
      <FieldLabel /><FieldControl required /><FieldError /></FieldRoot></Form>`,
  )
  updates()
  await fill('[name=f150]', 'a')
  expect(new Set(updates())).toEqual(new Set(['FieldRoot', 'FieldLabel', 'FieldControl']))
  await fill('[name=f150]', 'ab')
  expect(updates()).toEqual(['FieldControl'])
})

test.each([
  ['uncontrolled', '', ['CheckboxRoot']],
  ['with a v-model', 'v-model="value"', ['CheckboxRoot', 'CheckboxGroup', 'owner']],
])('a tick in a group of 1,000 that is %s renders one checkbox', async (_, group, expected) => {
  const { created, updates } = await watched(
    `<CheckboxGroup name="it" ${group}><CheckboxRoot v-for="n in 1000" :key="n" :value="n" /></CheckboxGroup>`,
    () => ({ value: ref([]) }),
  )
  expect([created.length, updates()]).toEqual([1002, []])
  await click($$('[role=checkbox]')[500])
  expect(updates().sort()).toEqual(expected.sort())
})

test.each([
  ['RadioGroup', 'RadioRoot', ':default-value="1"'],
  ['ToggleGroup', 'Toggle', ''],
])('an arrow key in a %s renders two of its members', async (group, member, root) => {
  const { updates } = await watched(
    `<${group} ${root}><${member} v-for="n in 50" class="it" :value="n" /></${group}>`,
  )
  $$('.it')[0].focus()
  await press('ArrowRight')
  expect(updates()).toEqual([member, member])
})

test.each([
  ['a slider', slider(), 'input', 'ArrowRight', ['SliderIndicator', 'SliderThumb']],
  [
    'a number field',
    numberField(':default-value="1"'),
    'input',
    'ArrowUp',
    ['NumberFieldDecrement', 'NumberFieldIncrement', 'NumberFieldInput', 'NumberFieldRoot'],
  ],
])('a step of %s renders what shows the value', async (_, template, control, key, expected) => {
  const { updates } = await watched(template)
  $$(control)[0].focus()
  await press(key)
  updates()
  await press(key)
  expect(updates().sort()).toEqual(expected)
})

test('a slot that reads the state renders for it, even from within another component', async () => {
  const Frame = { template: '<p><slot /></p>' }
  await render(
    '<SliderRoot v-slot="state"><Frame>{{ state.values[0] }}</Frame><SliderThumb /></SliderRoot>',
    undefined,
    { components: { Frame } },
  )
  await press('ArrowRight', {}, $$('input')[0])
  expect($$('p')[0].textContent).toBe('1')
})

test('an indicator that is there from the start asks for no frame', async () => {
  const frames = vi.spyOn(window, 'requestAnimationFrame')
  Element.prototype.getAnimations = () => []
  onTestFinished(() => delete Element.prototype.getAnimations)
  await render('<CheckboxRoot default-checked><CheckboxIndicator id="mark" /></CheckboxRoot>')
  expect(frames).not.toHaveBeenCalled()
  await click('[role=checkbox]')
  expect([frames.mock.calls.length, $$('#mark[data-ending-style]').length]).toEqual([1, 1])
})

test('a field renders each part once on mounting', async () => {
  const { updates } = await watched('<FieldRoot><FieldLabel /><FieldControl /><FieldError /></FieldRoot>')
  expect(updates()).toEqual([])
})

const HUNDREDS = 'Array.from({ length: 300 }, (_, n) => n)'

test.each([
  ['Select', select('', { values: HUNDREDS }), ['Trigger', 'Value']],
  ['Combobox', combobox(`:items="${HUNDREDS}"`), ['Input']],
])('a closed %s has no item, and a highlight move renders two', async (family, template, outside) => {
  const { created, updates } = await watched(template)
  expect(created).toEqual(['owner', ...['Root', ...outside, 'Positioner'].map((part) => family + part)])
  $$('.it')[0].focus()
  await press('ArrowDown')
  expect(updates().filter((name) => name === `${family}Item`)).toHaveLength(1)
  await press('ArrowDown')
  expect(updates().filter((name) => name !== 'SelectItemText')).toEqual(Array(2).fill(`${family}Item`))
})

test.each([
  ['a change of tab', tabs('', { values: HUNDREDS }), ['Tab', 'Tab', 'Panel', 'Panel'], 'Tabs'],
  [
    'a change of item',
    accordion(':default-value="[0]"', { values: HUNDREDS }),
    ['Item', 'Item', 'Header', 'Header', 'Trigger', 'Trigger', 'Panel', 'Panel'],
    'Accordion',
  ],
])('%s among 300 renders the two that it concerns', async (_, template, expected, family) => {
  const { updated } = await watched(template)
  updated.clear()
  await click($$('button')[150])
  expect([...updated].map(({ type }) => type.name).sort()).toEqual(
    expected.map((part) => family + part).sort(),
  )
})

test('a closed navigation menu has no content and no popup', async () => {
  const { created } = await watched(navigation())
  expect(created.filter((name) => /Link|Popup|Viewport/.test(name))).toEqual([])
})

test('in a calendar, a hover, a key and a pick render only the cells that change', async () => {
  const { updated } = await watched(calendar('today="2026-03-09" selection-mode="range"'))
  const cell = (day) => $$(`[data-value="2026-03-${day}"]`)[0]
  async function rendersOf(act) {
    updated.clear()
    await act()
    await flushPromises()
    return [...updated].map(({ type, props }) => props.value?.slice(-2) ?? type.name).sort()
  }
  const hover = (day) => () => cell(day).dispatchEvent(new PointerEvent('pointermove', { bubbles: true }))

  expect(await rendersOf(hover(12))).toEqual([])
  cell('09').focus()
  expect(await rendersOf(() => press('ArrowRight'))).toEqual(['09', '10'])
  expect(await rendersOf(() => click(cell(10)))).toEqual(['10'])
  expect(await rendersOf(hover(13))).toEqual(['11', '12', '13'])
  expect(await rendersOf(hover(13))).toEqual([])
  expect(await rendersOf(hover(12))).toEqual(['13'])
})

test('a closed date picker has no calendar inside', async () => {
  const { created } = await watched(datePicker())
  expect(created.slice(1)).toEqual(
    ['Root', 'Input', 'Trigger', 'Positioner'].map((part) => `DatePicker${part}`),
  )
})

test('in a listbox, a move renders two items, and a new value the root and two items', async () => {
  const { updates } = await watched(listbox('v-model="value"', '50'), () => ({ value: ref(1) }))
  $$('[role=listbox]')[0].focus()
  await flushPromises()
  expect(updates()).toEqual(['ListboxItem'])
  await press('ArrowDown')
  expect(updates()).toEqual(['ListboxItem', 'ListboxItem'])
  await press('Enter')
  expect(updates().sort()).toEqual(['ListboxItem', 'ListboxItem', 'ListboxRoot', 'owner'])
})

test('in a tree, a move of focus, a selection and a check render only the rows that change', async () => {
  const items = outline('a(a1 a2 a3) b(b1 b2) c d e f')
  const markup = tree(`v-model="value" v-model:checked="checked" :default-expanded="['a', 'b']"`, CHECKBOX)
  const { updated } = await watched(markup, () => ({ items, value: ref('a'), checked: ref([]) }))
  $$('[role=treeitem]')[0].focus()
  await flushPromises()
  async function rowsRenderedBy(key) {
    updated.clear()
    await press(key)
    return [...updated].flatMap(({ props }) => props.row?.key ?? []).sort()
  }
  expect(await rowsRenderedBy('ArrowDown')).toEqual(['a', 'a1'])
  expect(await rowsRenderedBy('ArrowDown')).toEqual(['a1', 'a2'])
  expect(await rowsRenderedBy('Enter')).toEqual(['a', 'a2'])
  expect(await rowsRenderedBy(' ')).toEqual(['a', 'a2'])
})
