import { expect, test } from 'vitest'
import { pagination } from '../helpers/others.js'
import { expectAnnounced, recordAnnouncements } from './harness/announcements.js'
import * as user from './harness/user.js'

const { click, eventually, expectAttribute, expectFocus, expectLog, focusOn, mount, press, run } = user
const ENGINE = { tags: ['engine'] }

const show = (root, { key, page = 1 } = {}) =>
  mount(
    pagination(`v-model="page" @value-change="log.push($event)" ${root}`, key),
    ({ page }) => ({ page: ref(page) }),
    { page },
  )

test.for(['index', 'page ?? -index'])(
  'with the key %s, focus stays on the page that was pressed',
  async (key) => {
    await show(':total="200"', { key })
    await focusOn('5')
    await press('Enter')
    await eventually(() =>
      all('.page')
        .map((each) => each.textContent)
        .join(' '),
    ).toBe('1 … 4 5 6 … 20')
    await user.expectToSettle(() =>
      eventually(() => [focused().textContent, focused().ariaCurrent]).toEqual(['5', 'page']),
    )
  },
)

test.for(['', `:get-href="(page) => '#' + page"`])(
  'Next (%s) keeps focus at the last page, is disabled there, and the page is announced',
  ENGINE,
  async (root) => {
    await recordAnnouncements()
    await show(`:total="20" ${root}`)
    await focusOn('#next')
    await press('Enter')
    await expectAttribute('#next', 'aria-disabled').toBe('true')
    await expectAnnounced('Page 2 of 2')
    await press('Enter')
    await expectLog(2)
    await expectFocus('#next')
    expect(await run(() => find('#next').hasAttribute('href'))).toBe(false)
  },
)

test('a link leads where it pointed when it was clicked', ENGINE, async () => {
  await show(`:total="200" :get-href="(page) => '#' + page"`)
  for (const [target, page] of [
    ['#next', 2],
    ['5', 5],
    ['#last', 20],
    ['#previous', 19],
    ['#first', 1],
  ]) {
    await click(target)
    await eventually(() => [location.hash, state.page, all('[aria-current]')[0].textContent]).toEqual([
      `#${page}`,
      page,
      `${page}`,
    ])
  }
})

test('the app can keep the browser from following a link, but not from opening it elsewhere', async () => {
  await mount(
    pagination(`:total="50" :get-href="(page) => '#' + page" @click="log.push($event.defaultPrevented), $event.preventDefault()"
      @value-change="(page, { event }) => (log.push(page), event.preventDefault())"`),
  )
  await click('3')
  await user.holding('Control', () => click('4'))
  await expectLog(3, true, false)
})

test('a gap does nothing', async () => {
  await show(':total="200"')
  await click('…')
  await expectLog()
})

test('no press of Next is lost to a model that updates late', async () => {
  await mount(pagination(':total="200" :model-value="page" @update:model-value="answer"'), () => {
    const page = ref('1')
    return { page, answer: (asked) => setTimeout(() => (page.value = String(asked)), 100) }
  })
  await click('#next')
  await eventually(() => state.page).toBe('2')
  await user.atOnce(() => press('Enter', 'Enter', 'Enter'))
  await user.expectToSettle(() => eventually(() => state.page).toBe('5'), 300)
})
