import { flushPromises } from '@vue/test-utils'
import { useTabs } from 'plinth-vue'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { tabs } from '../../test/helpers/layouts.js'
import { $, $$, click, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const shown = () => $$('[role=tabpanel]:not([hidden])').map(({ textContent }) => textContent)
const stops = () => $$('[role=tab][tabindex="0"]').map(({ textContent }) => textContent)

test('it needs none of our components, takes objects as values, and links tabs to panels', async () => {
  const [items, value] = [ref([{ name: 'a' }, { name: 'b' }]), ref()]
  await render(
    `<div v-bind="getListProps()"><button v-for="value in items" v-bind="getTabProps({ value })">{{ value.name }}</button></div>
    <p v-for="value in items" v-bind="getPanelProps({ value })">{{ value.name }}</p>`,
    () => ({ ...useTabs({ value }), items }),
  )
  expect([value.value, shown(), stops()]).toEqual([items.value[0], ['a'], ['a']])
  const [tab, panel] = [$$('button')[1], $$('p')[1]]
  await click(tab)
  expect([value.value, shown(), stops(), panel.dataset.index]).toEqual([items.value[1], ['b'], ['b'], '1'])
  expect([tab.getAttribute('aria-controls'), panel.getAttribute('aria-labelledby')]).toEqual([
    panel.id,
    tab.id,
  ])
})

describe('the choice', () => {
  async function start(root, state = {}) {
    const log = []
    const refs = Object.fromEntries(
      Object.entries({ values: ['a', 'b', 'c'], off: [], model: undefined, ...state }).map(([key, value]) => [
        key,
        ref(value),
      ]),
    )
    const note = (value, { reason, cancel }) => (
      log.push(`${value} ${reason}`),
      reason !== 'none' && cancel()
    )
    await render(
      tabs(`${root} @value-change="note"`, { values: 'values', tab: ':disabled="off.includes(value)"' }),
      () => ({ ...refs, note }),
    )
    const set = (name, value) => ((refs[name].value = value), flushPromises())
    return { log, set }
  }

  test.each([
    ['', {}, ['Panel a'], ['a initial']],
    ['', { off: ['a'] }, ['Panel b'], ['b initial']],
    ['', { values: [2, 0] }, ['Panel 0'], ['0 initial']],
    ['', { off: ['a', 'b', 'c'] }, [], ['null initial']],
    ['default-value="b"', {}, ['Panel b'], []],
    ['default-value="b"', { off: ['b'] }, ['Panel b'], []],
    ['default-value="gone"', {}, ['Panel a'], ['a missing']],
    [':default-value="null"', {}, [], []],
    ['value="gone"', {}, [], []],
  ])('with %s and %o starts at %o, and there is one tab stop', async (root, state, panels, events) => {
    const { log } = await start(root, state)
    expect([shown(), log, stops().length]).toEqual([panels, events, 1])
  })

  test.each([
    ['values', ['a', 'c'], 'a missing'],
    ['off', ['a', 'b'], 'c disabled'],
  ])('falls back when %s becomes %o, and that cannot be cancelled', async (name, value, event) => {
    const { log, set } = await start('default-value="b"')
    await set(name, value)
    expect([log, shown(), stops()]).toEqual([[event], [`Panel ${event[0]}`], [event[0]]])
  })

  test('waits while there are no tabs', async () => {
    const { log, set } = await start('default-value="b"', { values: [] })
    await set('values', ['a', 'b'])
    await set('values', [])
    await set('values', ['a', 'b'])
    expect([log, shown()]).toEqual([[], ['Panel b']])
  })

  test('is left to its owner, whose tab may come late', async () => {
    const { log, set } = await start('v-model="model"', { model: 'd' })
    await set('values', ['a', 'd'])
    expect([log, shown(), stops()]).toEqual([[], ['Panel d'], ['d']])
    await click('[role=tab]')
    await click('[role=tab]')
    expect(log).toEqual(['a none'])
  })

  test('has a direction, even for a tab that is added with it', async () => {
    const { set } = await start('v-model="model"', { model: 'b' })
    const directions = () => [
      ...new Set($$('[data-activation-direction]').map(({ dataset }) => dataset.activationDirection)),
    ]
    expect(directions()).toEqual(['none'])
    await set('model', 'a')
    expect(directions()).toEqual(['left'])
    await Promise.all([set('values', ['a', 'd']), set('model', 'd')])
    expect(directions()).toEqual(['right'])
  })
})

test("a user's ids and names win", async () => {
  await render(
    tabs('', {
      tab: ':id="value"',
      panel: `:id="value + '-own'" keep-mounted :aria-label="value === 'b' ? 'B' : undefined"`,
    }),
  )
  expect([
    $('#b').getAttribute('aria-controls'),
    ...['#a-own', '#b-own'].map((id) => $(id).getAttribute('aria-labelledby')),
  ]).toEqual(['b-own', 'a', null])
})

test('two tabs with one value warn', async () => {
  await render('<TabsRoot><TabsList><TabsTab value="a" /><TabsTab value="a" /></TabsList></TabsRoot>')
  expect(takeWarnings()).toEqual([expect.stringContaining('more than one tab with the value "a"')])
})
