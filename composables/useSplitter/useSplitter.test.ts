import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { splitter } from '../../test/helpers/others.js'
import { press, $, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'
import { useSplitter } from './useSplitter.js'

test('the model follows the panels as they come, go and move', async () => {
  const [ids, value] = [ref(['a', 'b', 'c']), ref(['200px', '20%', '60%'])]
  await render(
    '<div v-bind="getRootProps()"><div v-for="(id, index) in ids" :key="id" v-bind="getPanelProps({ index })" /></div>',
    () => ({
      ids,
      ...useSplitter({ value, panels: () => ids.value.map((id) => ({ id, defaultSize: '5rem' })) }),
    }),
  )
  for (const [now, sizes] of [
    [
      ['a', 'c'],
      ['200px', '80%'],
    ],
    [
      ['c', 'a', 'd'],
      ['80%', '200px', '5rem'],
    ],
    [
      ['b', 'c', 'a'],
      ['20%', '60%', '200px'],
    ],
  ]) {
    ids.value = now
    await flushPromises()
    expect(value.value).toEqual(sizes)
  }
})

test('without a layout, Enter still collapses a panel', async () => {
  await render(splitter('', ['collapsible', '']))
  await press('Enter', {}, $('#ab'))
  expect($('#a').dataset.collapsed).toBe('')
})

test.each([
  [':default-size="30"', 'The `defaultSize` of <SplitterPanel> is 30. Write a size with its unit'],
  ['min-size="10em"', 'The `minSize` of <SplitterPanel> is "10em"'],
  ['min-size="60%" max-size="40%"', 'above its `maxSize`'],
])('%s is told what to write', async (panel, advice) => {
  await render(splitter('', [panel, '']))
  expect([...new Set(takeWarnings())]).toEqual([expect.stringContaining(advice)])
})
