import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { pagination } from '../../test/helpers/others.js'
import { $, $$, click, render } from '../../test/helpers/render.js'
import { pageEntries } from './pageEntries.js'
import { usePagination } from './usePagination.js'

const shown = () =>
  $$('.page')
    .map((each) => (each.hasAttribute('aria-current') ? `[${each.textContent}]` : each.textContent))
    .join(' ')
const disabled = () => $$('[aria-disabled]').map(({ id }) => id)

test('the entries are steady in number, hold the page and its siblings, and no gap stands for one page', () => {
  for (const siblings of [0, 1, 2, 3])
    for (let count = 1; count <= 30; count++)
      for (let page = 1; page <= count; page++) {
        const entries = pageEntries(page, count, siblings)
        expect(entries).toHaveLength(Math.min(count, 2 * siblings + 5))
        expect(entries).toEqual(
          expect.arrayContaining([
            1,
            Math.max(page - siblings, 1),
            page,
            Math.min(page + siblings, count),
            count,
          ]),
        )
        entries.forEach((entry, index) => {
          if (entry === null) expect(entries[index + 1] - entries[index - 1]).toBeGreaterThan(2)
          else if (entries[index - 1]) expect(entry).toBe(entries[index - 1] + 1)
        })
      }
})

test('with an unknown total, the entries are steady and end in a gap, until there is no next page', async () => {
  const [page, hasNext] = [ref(1), ref(true)]
  await render(pagination('v-model="page" :has-next'), () => ({ page, hasNext }))
  expect([shown(), disabled()]).toEqual(['[1] 2 3 4 5 …', ['first', 'previous', 'last']])
  page.value = 9
  await flushPromises()
  expect(shown()).toBe('1 … 8 [9] 10 …')
  hasNext.value = false
  await flushPromises()
  expect([shown(), disabled()]).toEqual(['1 … 5 6 7 8 [9]', ['next', 'last']])
})

test('a total that is loading leaves the page alone, and one that shrinks below it leads to the last page', async () => {
  const [page, total, onChange] = [ref(7), ref(0), vi.fn()]
  await render(pagination('v-model="page" :total @value-change="onChange"'), () => ({
    page,
    total,
    onChange,
  }))
  for (const loading of [0, null, undefined, 100]) {
    total.value = loading
    await flushPromises()
    expect([page.value, shown()]).toEqual([7, expect.stringContaining('[7]')])
  }
  total.value = 21
  await flushPromises()
  expect([page.value, shown()]).toEqual([3, '1 2 [3]'])
  expect(onChange.mock.calls).toEqual([[3, expect.objectContaining({ reason: 'missing' })]])
})

test.each([
  ['2', '1 [2] 3'],
  ['two', '[1] 2 3'],
  [-4, '[1] 2 3'],
  [2.5, '1 [2] 3'],
  ['1e99', '1 2 [3]'],
  [null, '[1] 2 3'],
])('the page %j shows as %s', async (page, expected) => {
  await render(pagination(':value="page" :total="30"'), () => ({ page }))
  expect(shown()).toBe(expected)
})

test('with `getHref` the parts are links, unless `as` says otherwise', async () => {
  await render(`<PaginationRoot :value="2" :total="30" :get-href="(page) => '?page=' + page">
    <PaginationPrevious /><PaginationItem :page="2" /><PaginationItem :page="null" as="li" /><PaginationNext /></PaginationRoot>`)
  expect(
    [...$('nav').children].map((each) => [
      each.localName,
      each.getAttribute('href'),
      each.getAttribute('rel'),
    ]),
  ).toEqual([
    ['a', '?page=1', 'prev'],
    ['a', '?page=2', null],
    ['li', null, null],
    ['a', '?page=3', 'next'],
  ])
})

test('the composable writes to a ref, and a listener can cancel', async () => {
  const page = ref(1)
  await render(
    `<nav v-bind="getRootProps()"><button v-for="page in pages" class="page" v-bind="getItemProps({ page })">{{ page }}</button>
      <button id="next" v-bind="getNextProps()" /></nav>`,
    () =>
      usePagination({
        value: page,
        total: 9,
        pageSize: 3,
        onValueChange: (to, { cancel }) => to === 3 && cancel(),
      }),
  )
  await click('#next')
  await click('#next')
  expect([page.value, shown()]).toEqual([2, '1 [2] 3'])
})
