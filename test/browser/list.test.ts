import { describe, expect, test } from 'vitest'
import * as user from './harness/user.js'

const {
  click,
  eventually,
  expectAttribute,
  expectFocus,
  expectHighlight,
  expectShown,
  focusOn,
  mount,
  press,
  run,
} = user

const LIST = `
  <button id="before">Before</button>
  <ul id="list" v-bind="getRootProps()" style="height: 120px; overflow: auto">
    <li v-for="item in items" :key="item" v-bind="getItemProps(item)">{{ item }}</li>
  </ul>
  <button id="after">After</button>`

function list(options) {
  const items = ref(Array.from({ length: 30 }, (_, index) => `Row ${index + 1}`))
  return { items, ...Plinth.useList({ items, isItemDisabled: (item) => item === 'Row 3', ...options }) }
}

describe.each(['activeDescendant', 'DOM'])('with %s focus', { tags: 'engine' }, (focusManagement) => {
  const expectAt = async (name) => {
    await expectHighlight(name)
    await expectShown(name)
    await expectFocus(focusManagement === 'DOM' ? name : '#list')
    if (focusManagement !== 'DOM')
      await expectAttribute('#list', 'aria-activedescendant').toBe(await run((name) => find(name).id, name))
  }

  test('it is one tab stop, entered at the selection, and keys scroll it', async () => {
    await mount(LIST, list, { focusManagement, defaultSelectedValues: ['Row 12'] })
    await focusOn('#before')
    await press('Tab')
    await expectAt('Row 12')
    await press('PageDown')
    await expectAt('Row 22')
    await press('End', 'Enter', 'Tab')
    await expectFocus('#after')
    await press('Shift+Tab')
    await expectAt('Row 30')
    await press('Shift+Tab')
    await expectFocus('#before')
    expect(await run(() => state.selectedValues)).toEqual(['Row 30'])
  })

  test('Shift and a click select a range, less what is disabled', async () => {
    await mount(LIST, list, { focusManagement, selectionMode: 'multiple' })
    await click('Row 2')
    await user.holding('Shift', () => click('Row 4'))
    await eventually(() => state.selectedValues).toEqual(['Row 2', 'Row 4'])
    await expectAt('Row 4')
  })

  test('a click in a scrolled list picks what was under the pointer', async () => {
    await mount(LIST, list, { focusManagement })
    await run(() => void (find('#list').scrollTop = 300))
    await click('Row 12')
    await eventually(() => state.selectedValues).toEqual(['Row 12'])
  })

  test('keys go on working when the highlighted item moves or goes', async () => {
    await mount(LIST, list, { focusManagement })
    await click('Row 1')
    await user.set({ items: ['Row 2', 'Row 4', 'Row 1', 'Row 5'] })
    await expectAt('Row 1')
    await user.set({ items: ['Row 2', 'Row 4', 'Row 5'] })
    await expectAt('Row 5')
    await press('ArrowUp')
    await expectAt('Row 4')
  })
})

const rows = (getProps) => `
  <div :style="{ height: virtualizer.getTotalSize() + 'px', position: 'relative' }">
    <div v-for="row in virtualizer.getVirtualItems()" :key="row.key" v-bind="${getProps}"
      :style="{ position: 'absolute', width: '100%', top: row.start + 'px' }">{{ items[row.index] }}</div>
  </div>`
const SCROLLER = 'style="height: 300px; overflow: auto"'

function huge({ kind, ...options }) {
  const items = Array.from({ length: 100_000 }, (_, index) =>
    index === 70_000 ? 'Zebra' : `Row ${index + 1}`,
  )
  const scroller = Vue.shallowRef(null)
  const virtualizer = useVirtualizer(
    Vue.computed(() => ({
      count: items.length,
      getScrollElement: (
        (element) => () =>
          element
      )(scroller.value),
      estimateSize: () => 30,
    })),
  )
  const onHighlightChange = (_, { index, reason }) =>
    reason === 'keyboard' && virtualizer.value.scrollToIndex(index)
  const api = Plinth[kind]({ items, onHighlightChange, rootRef: scroller, popupRef: scroller, ...options })
  return { items, virtualizer, api, ...api }
}

describe.each([
  [
    'useList',
    `<div id="trigger" v-bind="getRootProps()" ${SCROLLER}>${rows('getItemProps(items[row.index])')}</div>`,
    { kind: 'useList' },
  ],
  [
    'useList with DOM focus',
    `<div id="trigger" v-bind="getRootProps()" ${SCROLLER}>${rows('getItemProps(items[row.index])')}</div>`,
    { kind: 'useList', focusManagement: 'DOM' },
  ],
  [
    'useMenu',
    `<button id="trigger" v-bind="getTriggerProps()">Open</button>
     <div v-if="mounted" v-bind="getPositionerProps()"><div v-bind="getPopupProps()" ${SCROLLER}>
       ${rows('getItemProps({ value: items[row.index] }, { onClick: () => log.push(items[row.index]) })')}
     </div></div>`,
    { kind: 'useMenu' },
  ],
])('100,000 items under a virtualiser, with %s', (_, template, options) => {
  test('End, typeahead and selection reach items that are not rendered', { tags: 'engine' }, async () => {
    await mount(template, huge, options)
    await focusOn('#trigger')
    await press('ArrowDown', 'End')
    await expectHighlight('Row 100000')
    await expectShown('Row 100000')
    await press('z')
    await expectHighlight('Zebra')
    await expectAttribute('Zebra', 'aria-posinset').toBe('70001')
    await expectAttribute('Zebra', 'aria-setsize').toBe('100000')
    expect(await run(() => all('[aria-posinset]').length)).toBeLessThan(30)

    await run(() => state.virtualizer.scrollToIndex(0))
    await user.expectGone('Zebra')
    await press('ArrowDown')
    await expectHighlight('Row 70002')
    await press('Enter')
    await eventually(() => state.selectedValues ?? log).toEqual(['Row 70002'])
  })
})

test(
  'a list that loses its highlighted item does not pull the page back to it',
  { tags: 'engine' },
  async () => {
    await mount(`${LIST}<div style="height: 3000px" />`, list)
    await click('Row 1')
    await run(() => scrollTo(0, 2000))
    await user.set({ items: ['Row 2'] })
    await expectHighlight('Row 2')
    await user.expectStill(() => eventually(() => scrollY).toBeGreaterThan(1900))
  },
)

describe.each(['activeDescendant', 'DOM'])(
  'as a select needs, with %s focus',
  { tags: 'engine' },
  (focusManagement) => {
    const scrollTop = () => run(() => find('#list').scrollTop)
    const start = (options, template = LIST) =>
      mount(
        template,
        (options) => {
          const items = Array.from({ length: 30 }, (_, index) => `Row ${index + 1}`)
          const chosen = ref(options.chosen ?? [])
          return {
            items,
            chosen,
            shown: ref(true),
            ...Plinth.useList({ items, selectedValues: chosen, ...options }),
          }
        },
        { focusManagement, ...options },
      )
    const enter = () => focusOn('#before').then(() => press('Tab'))

    test.each(['v-if', 'v-show'])(
      'shown again by %s with another selection, it is entered there',
      async (directive) => {
        await start({}, LIST.replace('<ul', `<ul ${directive}="shown"`))
        await enter()
        await press('ArrowDown', 'Enter')
        await focusOn('#after')
        await user.set({ shown: false })
        await user.set({ chosen: ['Row 25'] })
        await user.set({ shown: true })
        await enter()
        await expectHighlight('Row 25')
        await expectShown('Row 25')
      },
    )

    test('hovering highlights without scrolling or taking focus, and leaving clears that', async () => {
      await start({ highlightItemOnHover: true })
      await run(() => (find('#list').scrollTop = 15))
      await focusOn('#before')
      const { left, bottom } = await user.box('#list')
      await user.moveTo({ x: left + 60, y: bottom - 5 }, 2)
      await expectHighlight('Row 5')
      await user.expectStill(() => expectFocus('#before'))
      expect(await scrollTop()).toBe(15)
      await user.moveTo('#after', 2)
      await expectHighlight()
    })

    test('keys go on from the hovered item, and a still pointer does not take the highlight back', async () => {
      await start({ highlightItemOnHover: true })
      await enter()
      await user.moveTo('Row 2', 2)
      await press('ArrowDown')
      await expectHighlight('Row 3')
      await press('End')
      await user.expectToSettle(() => expectHighlight('Row 30'), 300)
    })

    test('setHighlightedValue scrolls, and moves focus only within the list', async () => {
      await start({})
      await focusOn('#before')
      await run(() => state.setHighlightedValue('Row 20'))
      await expectShown('Row 20')
      await user.expectStill(() => expectFocus('#before'))
      await enter()
      await run(() => state.setHighlightedValue('Row 2'))
      await expectHighlight('Row 2')
      await expectFocus(focusManagement === 'DOM' ? 'Row 2' : '#list')
    })

    test('inert items are passed, on entering too', async () => {
      await start({}, LIST.replace(':key', `:inert="item === 'Row 1' || item === 'Row 3'" :key`))
      await enter()
      await expectHighlight('Row 2')
      await press('ArrowDown')
      await expectHighlight('Row 4')
    })

    test('a list below the fold does not scroll the page to its selection', async () => {
      await start({ chosen: ['Row 25'] }, `<div style="height: 2000px" />${LIST}`)
      await user.set({ chosen: ['Row 28'] })
      await user.expectStill(() => eventually(() => scrollY).toBe(0), 50)
    })

    test('keys keep the highlight clear of a sticky header', async () => {
      await user.css('#list { scroll-padding-top: 30px }')
      await start(
        {},
        LIST.replace(
          '<li',
          '<li id="header" role="presentation" style="position: sticky; top: 0; height: 30px; background: white" /><li',
        ),
      )
      await enter()
      await press('End', 'PageUp')
      await expectShown('Row 20')
    })
  },
)
