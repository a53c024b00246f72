// @module-tag shared
// @module-tag new-page
// @module-tag slow
import { expect, test } from 'vitest'
import { matches, searchPopup, select } from '../../helpers/controls.js'
import { accordion, navigationPopup } from '../../helpers/layouts.js'
import { chromium, clock, mount, run } from '../harness/user.js'

const EACH = 'v-for="value in values" :key="value.id"'

/**
 * Each entry has a name, markup that shows `values` with one of them `chosen`, and optionally a call of a
 * composable, whose result the markup reads as `api`.
 */
const WIDGETS = [
  [
    'tabs',
    `<TabsRoot :value="chosen"><TabsList><TabsTab ${EACH} :value v-slot="{ active }">{{ active }}</TabsTab><TabsIndicator /></TabsList>
    <TabsPanel ${EACH} :value v-slot="state">{{ { ...state } }}</TabsPanel></TabsRoot>`,
  ],
  [
    'useTabs',
    `<div v-bind="api.getListProps()"><button ${EACH} v-bind="api.getTabProps({ value })" /></div>
    <div ${EACH} v-bind="api.getPanelProps({ value })" />`,
    'Plinth.useTabs({ value: chosen })',
  ],
  [
    'an accordion',
    accordion(':value="[chosen]"', { values: 'values' }).replace(':key="value"', ':key="value.id"'),
  ],
  [
    'useAccordion',
    `<div ${EACH} v-bind="api.getItemProps({ value })"><button v-bind="api.getTriggerProps({ value })" />
    <div v-bind="api.getPanelProps({ value })" /></div>`,
    'Plinth.useAccordion({ value: () => [chosen.value] })',
  ],
  [
    'a navigation menu',
    `<NavigationMenuRoot :value="chosen"><NavigationMenuItem ${EACH} :value><NavigationMenuTrigger />
    <NavigationMenuContent /></NavigationMenuItem>${navigationPopup()}</NavigationMenuRoot>`,
  ],
  ['a toggle group', `<ToggleGroup :value="[chosen]"><Toggle ${EACH} :value /></ToggleGroup>`],
  ['a radio group', `<RadioGroup :value="chosen"><RadioRoot ${EACH} :value /></RadioGroup>`],
  ['a checkbox group', `<CheckboxGroup :value="[chosen]"><CheckboxRoot ${EACH} :value /></CheckboxGroup>`],
  ['a select', select(':value="chosen" open', { items: `<SelectItem ${EACH} :value>Item</SelectItem>` })],
  ['a listbox', `<ListboxRoot :value="chosen"><ListboxItem ${EACH} :value /></ListboxRoot>`],
  [
    'a listbox with a virtualizer',
    `<ListboxRoot :value="chosen" :items="values"><Virtualizer v-slot="{ item }" :estimate-size="() => 9">
    <ListboxItem :value="item" /></Virtualizer></ListboxRoot>`,
  ],
  [
    'a tree',
    `<TreeRoot v-slot="{ rows }" :value="chosen?.id" :items="values"><TreeItem v-for="row in rows" :key="row.key" :row /></TreeRoot>`,
  ],
  [
    'a combobox',
    `<ComboboxRoot :value="chosen" :items="values" open><ComboboxInput />${searchPopup(matches())}</ComboboxRoot>`,
  ],
  [
    'a menu',
    `<MenuRoot open><MenuTrigger /><MenuPositioner><MenuPopup><MenuRadioGroup :value="chosen">
    <MenuRadioItem ${EACH} :value /></MenuRadioGroup></MenuPopup></MenuPositioner></MenuRoot>`,
  ],
  [
    'useList',
    `<ul v-bind="api.getRootProps()"><li ${EACH} v-bind="api.getItemProps(value)" /></ul>`,
    'Plinth.useList({ items: values, selectedValues: () => [chosen.value] })',
  ],
  [
    'useListItem',
    `<ul v-bind="api.getRootProps()"><component :is="itemOf('useListItem')" ${EACH} :given="{ list: api, item: value }" /></ul>`,
    'Plinth.useList({ items: values })',
  ],
  [
    'useMenuItem',
    `<MenuRoot open><MenuTrigger /><MenuPositioner><MenuPopup>
    <component :is="itemOf('useMenuItem')" ${EACH} :given="{ value }" /></MenuPopup></MenuPositioner></MenuRoot>`,
  ],
]

/** Makes an item component of the app's own, from the name of its composable. */
const itemOf = (name) =>
  (window[name] ??= {
    props: ['given'],
    setup: ({ given }) => Plinth[name](given),
    template: '<li v-bind="getRootProps()">{{ highlighted }}</li>',
  })

const ROUNDS = 20

/** Replaces all values in each round, and chooses one and then another. */
async function cycle(rounds) {
  window.seen = []
  for (let round = 0; round < rounds; round++) {
    state.values = [0, 1, 2].map((index) => ({ id: `${round}-${index}`, label: 'Item' }))
    for (const value of state.values) window.seen.push({ round, value: new WeakRef(value) })
    for (const index of [0, 1]) {
      state.chosen = state.values[index]
      await frames(1)
    }
  }
  await frames(3)
}

test.each(WIDGETS)('%s lets go of values that have gone', async (_, markup, api = 'undefined') => {
  await mount(
    markup,
    `() => {
      const values = Vue.shallowRef([{ id: 'first', label: 'Item' }])
      const chosen = Vue.shallowRef(values.value[0])
      return { values, chosen, api: ${api}, itemOf: ${itemOf} }
    }`,
  )
  // In development, Vue keeps every component for three seconds, in case its devtools connect.
  await clock.advance(3000)
  await run(cycle, ROUNDS)
  for (let pass = 0; pass < 3; pass++) await chromium().cdp.send('HeapProfiler.collectGarbage')
  const kept = await run(() => window.seen.filter(({ value }) => value.deref()).map(({ round }) => round))
  // Vue keeps what it last rendered, and may keep the render before.
  expect(kept.filter((round) => round < ROUNDS - 2)).toEqual([])
  expect(kept).toContain(ROUNDS - 1)
})
