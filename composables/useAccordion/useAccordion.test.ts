import { flushPromises } from '@vue/test-utils'
import { useAccordion } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { accordion } from '../../test/helpers/layouts.js'
import { $, $$, click, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const shown = () => $$('[role=region]:not([hidden])').map(({ textContent }) => textContent)

test.each([
  [false, [1]],
  [true, [0, 1]],
])(
  'with multiple %s, it needs none of our components, and takes objects as values',
  async (multiple, open) => {
    const [items, value] = [ref([{ name: 'a' }, { name: 'b' }]), ref([])]
    await render(
      `<div v-bind="getRootProps()"><div v-for="value in items" v-bind="getItemProps({ value })">
      <h3 v-bind="getHeaderProps({ value })"><button v-bind="getTriggerProps({ value })" /></h3>
      <p v-if="isMounted(value)" v-bind="getPanelProps({ value })">{{ value.name }}</p></div></div>`,
      () => ({ ...useAccordion({ value, multiple }), items }),
    )
    for (const button of $$('button')) await click(button)
    expect([value.value, shown()]).toEqual([open.map((n) => items.value[n]), open.map((n) => 'ab'[n])])
    const [trigger, panel] = [$$('button')[1], $$('p').at(-1)]
    expect([trigger.getAttribute('aria-controls'), panel.getAttribute('aria-labelledby')]).toEqual([
      panel.id,
      trigger.id,
    ])
  },
)

test('an item hears of its change before the root, and can cancel it', async () => {
  const log = []
  const onItem = (open, { cancel }) => (log.push(`item ${open}`), open || cancel())
  await render(accordion('@value-change="log.push($event)"', { item: '@open-change="onItem"' }), () => ({
    log,
    onItem,
  }))
  await click('button')
  await click('button')
  expect([log, shown()]).toEqual([['item true', ['a'], 'item false'], ['Panel a']])
})

test('items with no value are told apart', async () => {
  await render(
    `<AccordionRoot><AccordionItem v-for="n in 2"><AccordionTrigger /><AccordionPanel>{{ n }}</AccordionPanel></AccordionItem></AccordionRoot>`,
  )
  await click($$('button')[1])
  expect(shown()).toEqual(['2'])
})

test('a value that names no item opens nothing, and one that is pushed opens its item', async () => {
  const value = ref(['gone'])
  await render(accordion('v-model="value" multiple'), () => ({ value }))
  expect(shown()).toEqual([])
  value.value.push('b')
  await flushPromises()
  expect(shown()).toEqual(['Panel b'])
})

test('indexes follow the page', async () => {
  const values = ref(['a', 'b'])
  await render(accordion('', { values: 'values' }), () => ({ values }))
  values.value = ['c', 'b', 'a']
  await flushPromises()
  expect($$('h3').map(({ textContent, dataset }) => textContent + dataset.index)).toEqual(['c0', 'b1', 'a2'])
})

test("a panel's props win over the root's, and a disabled one cannot be found", async () => {
  await render(
    accordion('hidden-until-found', {
      item: `:disabled="value === 'c'"`,
      panel: `:hidden-until-found="value === 'b' ? false : undefined"`,
    }),
  )
  expect($$('.panel').map((panel) => panel.textContent + ' ' + panel.getAttribute('hidden'))).toEqual([
    'Panel a until-found',
    'Panel c ',
  ])
})

test('a disabled root disables its items', async () => {
  const changed = vi.fn()
  await render(accordion('disabled @value-change="changed"'), () => ({ changed }))
  await click('button')
  expect([changed.mock.calls, $('h3').dataset.disabled]).toEqual([[], ''])
})

test('a value that is no array warns', async () => {
  await render(accordion('value="a"'))
  expect(takeWarnings()).toEqual([expect.stringContaining('<AccordionRoot> is an array')])
})

test('two items with one value warn', async () => {
  await render('<AccordionRoot><AccordionItem v-for="n in 3" :value="n % 2" /></AccordionRoot>')
  expect(takeWarnings()).toEqual([expect.stringContaining('more than one item with the value "1"')])
})
