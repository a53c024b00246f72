import { flushPromises } from '@vue/test-utils'
import { createComboboxItems } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { combobox, matches } from '../../test/helpers/controls.js'
import { $, $$, click, fill, press, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const listed = () => $$('[role=option]').map((each) => each.textContent)

async function search(query, items, root = '', options, bindings) {
  await render(`<form>${combobox(`:items name="it" ${root}`, options)}</form>`, () => ({
    items,
    ...bindings,
  }))
  $('.it').focus()
  await fill('.it', query)
  return listed()
}

describe('matching', () => {
  test.each([
    ['egy', ['Égypte', 'Chad'], ['Égypte']],
    ['.*', ['a.*b', 'ab'], ['a.*b']],
    ['(', ['f(x)', 'g'], ['f(x)']],
    [' new  y ', ['New York', 'Newark'], ['New York']],
    ['ねこ', ['ネコ', 'いぬ'], ['ネコ']],
    ['<b>', ['<b>bold</b>'], ['<b>bold</b>']],
  ])('"%s" among %j finds %j', async (query, items, expected) => {
    expect(await search(query, items)).toEqual(expected)
  })

  test('a locale keeps its own letters apart', async () => {
    expect(await search('a', ['Äpple', 'Ápex', 'Ost'], 'locale="sv"')).toEqual(['Ápex'])
  })

  test('groups keep their own matches, go when they have none, and share the limit', async () => {
    const items = [['ab', 'x'], ['y'], ['ac', 'ad']].map((items, id) => ({ id, items }))
    const content = `<ComboboxList v-slot="{ items: groups }"><ComboboxGroup v-for="group in groups" :key="group.id" :title="group.id" :items="group.items" v-slot="{ items }">
      <ComboboxItem v-for="value in items" :key="value" :value>{{ value }}</ComboboxItem></ComboboxGroup></ComboboxList>`
    expect(await search('a', items, ':limit="2"', { content })).toEqual(['ab', 'ac'])
    expect($$('[role=group]').map(({ title }) => title)).toEqual(['0', '2'])
  })

  test.each([
    [':filter="(item, query) => item.endsWith(query)"', ['ba']],
    [':filter="null"', ['ab', 'ba']],
    [`:filtered-items="['own']"`, ['own']],
  ])('%s decides', async (root, expected) => {
    expect(await search('a', ['ab', 'ba'], root)).toEqual(expected)
  })

  test('each label is read once, however many keys follow, and not before the first', async () => {
    const toLabel = vi.fn(String)
    await search(
      '',
      Array.from({ length: 100 }, (_, n) => n),
      ':item-to-string-label="toLabel"',
      {},
      { toLabel },
    )
    await press('ArrowDown')
    expect(toLabel).not.toHaveBeenCalled()
    for (const query of ['1', '12', '1']) await fill('.it', query)
    expect([toLabel.mock.calls.length, listed().length]).toEqual([100, 19])
  })
})

test('with createComboboxItems the model holds ids, whose labels outlast the results', async () => {
  const [data, value] = [ref(), ref(2)]
  const items = createComboboxItems(data, { getValue: ({ id }) => id, getLabel: ({ name }) => name })
  const content = matches('Combobox', '', 'value.name').replace(':value ', ':value="value.id" ')
  await render(`<form>${combobox(':items v-model="value" name="it"', { content })}</form>`, () => ({
    items,
    value,
  }))
  data.value = [
    { id: 1, name: 'Ash' },
    { id: 2, name: 'Elm' },
  ]
  await flushPromises()
  expect($('.it').value).toBe('Elm')
  await fill('.it', 'as')
  await click('[role=option]')
  data.value = []
  await flushPromises()
  expect([value.value, $('.it').value, sent()]).toEqual([1, 'Ash', [['it', '1']]])
})

test('its events have their reasons, in order', async () => {
  const log = []
  const hear = (name) => `@${name}="(value, { reason }) => log.push(['${name}', value, reason])"`
  const events = ['input-value-change', 'open-change', 'item-highlighted', 'value-change']
  await search('a', ['ab'], events.map(hear).join(' '), {}, { log })
  await press('ArrowDown')
  await press('Enter')
  expect(log).toEqual([
    ['input-value-change', 'a', 'input-change'],
    ['open-change', true, 'input-change'],
    ['item-highlighted', 'ab', 'keyboard'],
    ['value-change', 'ab', 'item-press'],
    ['input-value-change', 'ab', 'item-press'],
    ['open-change', false, 'item-press'],
    ['item-highlighted', undefined, 'none'],
  ])
})

test('a disabled item can be reached but not picked, and `autoHighlight` passes over it', async () => {
  await search('a', ['ab', 'ac', 'ad'], 'auto-highlight', {
    content: matches('Combobox', `:disabled="value === 'ab'"`),
  })
  expect($('[data-highlighted]').textContent).toBe('ac')
  await press('ArrowUp')
  await press('Enter')
  expect([$('[data-highlighted]').textContent, sent()]).toEqual(['ab', [['it', '']]])
})

test('autofill finds an item that is not listed', async () => {
  await render(`<form>${combobox('name="it" :limit="1"')}</form>`)
  await fill('[name=it]', 'cherry')
  expect([sent(), $('.it').value]).toEqual([[['it', 'Cherry']], 'Cherry'])
})

test('two items with one value warn', async () => {
  await render(
    combobox('open', {
      content: '<ComboboxList><ComboboxItem :value="1" /><ComboboxItem :value="1" /></ComboboxList>',
    }),
  )
  expect(takeWarnings()).toEqual([expect.stringContaining('<ComboboxRoot> has more than one item')])
})

test.each([
  ['aria-label', 'aria-label="Fruit"'],
  ['aria-labelledby', 'aria-labelledby="label"'],
  ['a <label>', 'id="input"'],
])('its list has the name that its input has from %s', async (_, input) => {
  await render(`<label id="label" for="input">Fruit</label>${combobox('open').replace('class="it"', input)}`)
  const list = $('#list')
  expect(list.getAttribute('aria-label') ?? $(`#${list.getAttribute('aria-labelledby')}`).textContent).toBe(
    'Fruit',
  )
})
