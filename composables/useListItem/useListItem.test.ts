import { useList, useListItem } from 'plinth-vue'
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { $, click, render } from '../../test/helpers/render.js'

async function start(parameters, external) {
  let list, item
  await render('<ul v-bind="list.getRootProps()"><li v-bind="item.getRootProps(external)" /></ul>', () => {
    list = useList({ items: ['a', 'b', 'off'], isItemDisabled: (each) => each === 'off' })
    // The nearest list, which `list` must win over.
    useList({ items: [] })
    item = useListItem({ list, ...parameters })
    return { list, item, external }
  })
  return { list, ...item }
}

test("a click picks it in the list that it was given, after the user's listener", async () => {
  const seen = []
  const { list, selected } = await start({ item: 'b' }, { onClick: () => seen.push(selected.value) })
  await click('li')
  expect([seen, list.selectedValues.value, $('li').getAttribute('aria-selected')]).toEqual([
    [false],
    ['b'],
    'true',
  ])
})

test('its state follows its item', async () => {
  const item = ref('a')
  const { highlighted, selected, disabled } = await start({ item })
  const read = () => [highlighted.value, selected.value, disabled.value]
  await click('li')
  expect(read()).toEqual([true, true, false])
  item.value = 'off'
  await nextTick()
  expect([...read(), $('li').getAttribute('aria-disabled')]).toEqual([false, false, true, 'true'])
})

test('rootRef gets the option', async () => {
  const rootRef = ref()
  await start({ item: () => 'a', rootRef })
  expect(rootRef.value).toBe($('li[role=option]'))
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener stops the pick", async (_, onClick) => {
  const { list } = await start({ item: 'a' }, { onClick })
  await click('li')
  expect(list.selectedValues.value).toEqual([])
})

test('misuse names the composable and the fix', () => {
  expect(() => useListItem({ item: 'a' })).toThrow(
    'useListItem() found no list: call it below useList() or its component, or pass `list`',
  )
  expect(() => useListItem({ item: 'a', list: {} })).toThrow(
    'The `list` of useListItem() must be what useList() returned',
  )
})
