import { flushPromises } from '@vue/test-utils'
import { useSelect } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { select } from '../../test/helpers/controls.js'
import { $, $$, click, fill, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const entries = '<SelectItem v-for="{ value, label } in items" :value>{{ label }}</SelectItem>'
const objects = '<SelectItem v-for="value in list" :value>{{ value.name }}</SelectItem>'
const inForm = (root, items) => `<form>${select(`name="it" ${root}`, { items })}</form>`
const shown = () => $('.value').textContent
const selected = () => $$('[aria-selected=true]').map((each) => each.textContent)

describe('values', () => {
  const list = [
    { id: 1, name: 'Ash' },
    { id: 2, name: 'Elm' },
  ]
  const texts = ':item-to-string-label="(it) => it.name" :item-to-string-value="(it) => it.id"'

  test.each([
    ['a reactive proxy', reactive(list[1]), ''],
    ['an equal copy', { ...list[1] }, ':is-item-equal-to-value="(a, b) => a.id === b.id"'],
  ])('%s of an item is chosen, shown and sent', async (_, value, root) => {
    await render(inForm(`:value open ${texts} ${root}`, objects), () => ({ value, list }))
    expect([selected(), shown(), sent()]).toEqual([['Elm'], 'Elm', [['it', '2']]])
  })

  test.each([0, false, '', null])('%j shows its label, and reaches the handler as it is', async (value) => {
    const items = [
      { value: 'other', label: 'Other' },
      { value, label: 'Odd' },
    ]
    const changed = vi.fn()
    await render(inForm(':items default-value="other" open @value-change="changed"', entries), () => ({
      items,
      changed,
    }))
    await click($$('[role=option]')[1])
    expect([changed.mock.calls[0][0], shown(), selected()]).toEqual([value, 'Odd', ['Odd']])
  })

  test('one that is in no item is kept, and sent', async () => {
    const changed = vi.fn()
    await render(inForm('default-value="Kiwi" open @value-change="changed"'), () => ({ changed }))
    expect([shown(), sent(), changed.mock.calls]).toEqual(['Kiwi', [['it', 'Kiwi']], []])
  })

  test('several are each sent, and none is missing for `required`', async () => {
    const value = ref(['Apple', 'Cherry'])
    await render(inForm('multiple required v-model="value"'), () => ({ value }))
    expect([shown(), sent().map(([, each]) => each), $('form').checkValidity()]).toEqual([
      'Apple, Cherry',
      value.value,
      true,
    ])
    value.value = []
    await flushPromises()
    expect([shown(), sent(), $('form').checkValidity()]).toEqual(['Choose', [], false])
  })

  test('two items with one value warn', async () => {
    await render(select('open', { items: '<SelectItem value="a" /><SelectItem value="a" />' }))
    expect(takeWarnings()).toEqual([
      expect.stringContaining('<SelectRoot> has more than one item with the value "a"'),
    ])
  })

  test('a form’s values have what is sent, and `validate` gets the value', async () => {
    const [submitted, validate] = [vi.fn(), vi.fn()]
    await render(
      `<Form @form-submit="submitted"><FieldRoot name="tree" :validate>${select(`:value="list[0]" ${texts}`)}</FieldRoot></Form>`,
      () => ({ list, submitted, validate }),
    )
    $('form').requestSubmit()
    await flushPromises()
    expect([submitted.mock.calls[0][0], validate.mock.calls[0][0]]).toEqual([{ tree: 1 }, list[0]])
  })
})

describe('its label', () => {
  test.each([
    ['a record', { de: 'Germany' }, { de: 'Allemagne' }],
    ['entries', [{ value: 'de', label: 'Germany' }], [{ value: 'de', label: 'Allemagne' }]],
    [
      'groups',
      [{ items: [{ value: 'de', label: 'Germany' }] }],
      [{ items: [{ value: 'de', label: 'Allemagne' }] }],
    ],
  ])('follows %s that come late and are translated, with no item and no event', async (_, first, second) => {
    const [items, changed] = [ref(), vi.fn()]
    await render(select('value="de" :items @value-change="changed"'), () => ({ items, changed }))
    const seen = []
    for (items.value of [first, second]) seen.push((await flushPromises(), shown()))
    expect([seen, $('[role=option]'), changed.mock.calls]).toEqual([['Germany', 'Allemagne'], null, []])
  })

  test.each(['<img src=x>', 'constructor', '__proto__'])('is text, even for %s', async (value) => {
    await render(select(':value :items="{}"'), () => ({ value }))
    expect([shown(), $('img')]).toEqual([value, null])
  })
})

describe('autofill', () => {
  const items = [
    { value: 'de', label: 'Germany' },
    { value: 'fr', label: 'France' },
  ]

  test.each([
    ['fr', 'fr'],
    ['FR', 'fr'],
    ['france', 'fr'],
    ['Atlantis', 'de'],
  ])('with "%s" leaves "%s" chosen', async (text, value) => {
    await render(inForm(':items default-value="de" auto-complete="country"', entries), () => ({ items }))
    expect([$('input').autocomplete, $('input').hidden]).toEqual(['country', false])
    await fill('input', text)
    expect([sent(), shown(), $('[role=option]')]).toEqual([
      [['it', value]],
      items.find((each) => each.value === value).label,
      null,
    ])
  })

  test('that fires `input` and `change` is one change', async () => {
    const changed = vi.fn()
    await render(inForm('@value-change="changed"'), () => ({ changed }))
    $('input').value = 'Cherry'
    for (const type of ['input', 'change']) $('input').dispatchEvent(new Event(type, { bubbles: true }))
    await flushPromises()
    expect([shown(), changed.mock.calls.length]).toEqual(['Cherry', 1])
  })
})

test('a group is named by its label', async () => {
  const items =
    '<SelectGroup><SelectGroupLabel>Trees</SelectGroupLabel><SelectItem value="a" /></SelectGroup>'
  await render(select('open', { items }))
  expect(document.getElementById($('[role=group]').getAttribute('aria-labelledby')).textContent).toBe('Trees')
})

test('the composable needs no part, and writes to its ref', async () => {
  const value = ref([1])
  await render(
    `<form><button v-bind="getTriggerProps()">{{ label }}</button><input v-for="each in getHiddenInputsProps()" v-bind="each" />
      <ul v-if="mounted" v-bind="getPopupProps()"><li v-for="n in 3" v-bind="getItemProps({ value: n })" /></ul></form>`,
    () => useSelect({ value, multiple: true, name: 'n', itemToStringLabel: (n) => `#${n}` }),
  )
  await click('button')
  await click($$('li')[2])
  expect([value.value, $('button').textContent, sent().length]).toEqual([[1, 3], '#1, #3', 2])
  expect($('button').getAttribute('aria-controls')).toBe($('[role=listbox]').id)
})

test('no pick is lost to a late owner that hands back copies', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  const value = ref([])
  const root = `default-open multiple :value :is-item-equal-to-value="(a, b) => a.id === b.id" @value-change="save"`
  await render(
    select(root, { items: '<SelectItem v-for="value in items" :value>{{ value.id }}</SelectItem>' }),
    () => ({
      value,
      items: [{ id: 1 }, { id: 2 }, { id: 3 }],
      save: (asked) => setTimeout(() => (value.value = JSON.parse(JSON.stringify(asked))), 100),
    }),
  )
  for (const item of $$('[role=option]')) await click(item)
  await vi.advanceTimersByTimeAsync(2000)
  expect(value.value.map(({ id }) => id)).toEqual([1, 2, 3])
})
