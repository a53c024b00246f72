// @module-tag list
// @module-tag combobox
import { describe, expect, test } from 'vitest'
import { combobox, matches, searchPopup } from '../helpers/controls.js'
import {
  expectActive,
  expectOnControl,
  expectOpen,
  expectText,
  expectValue,
  focusControl,
} from './harness/pickers.js'
import {
  click,
  eventually,
  expectHighlight,
  expectMoves,
  focusOn,
  holding,
  mount,
  moveTo,
  press,
  run,
  set,
  type,
} from './harness/user.js'

// The list, the selection and the layouts that the families share, under real keys and pointers.

describe('a range in a list', () => {
  const start = (options = {}) =>
    mount(
      `<ul id="list" v-bind="getRootProps()" style="height: 200px; overflow: auto">
        <li v-for="item in items" :key="item" v-bind="getItemProps(item)">{{ item }}</li>
      </ul>`,
      (options) => {
        const items = ref([...'abcdefghijklmnopqrstuvwxyz'])
        return { items, ...Plinth.useList({ items, selectionMode: 'multiple', ...options }) }
      },
      options,
    )
  const shiftClick = (item) => holding('Shift', () => click(item))
  const expectSelected = (items) => eventually(() => [...state.selectedValues].sort().join('')).toBe(items)

  test('keeps its anchor while hovering moves the highlight', async () => {
    await start({ highlightItemOnHover: true })
    await click('a')
    await moveTo('d', 8)
    await shiftClick('d')
    await expectSelected('abcd')
  })

  test('keeps its anchor when that is scrolled out of view', async () => {
    await start()
    await click('c')
    await run(() => find('n').scrollIntoView())
    await shiftClick('o')
    await expectSelected('cdefghijklmno')
  })

  test('starts from the last plain click, even inside an earlier range', async () => {
    await start()
    await click('a')
    await shiftClick('e')
    await click('b')
    await click('c')
    await shiftClick('d')
    await expectSelected('acde')
  })

  test('follows its anchor when the items are reordered, and starts anew when the anchor is removed', async () => {
    await start()
    await click('a')
    await set({ items: [...'bcdaefg'] })
    await shiftClick('f')
    await expectSelected('aef')
    await set({ items: [...'bcdefg'] })
    await shiftClick('g')
    await expectSelected('aefg')
  })

  test('is not made by a capital letter in typeahead', async () => {
    await start()
    await click('a')
    await press('Shift+E')
    await expectHighlight('e')
    await expectSelected('a')
  })
})

describe('a grid in a combobox', () => {
  const cell = (value, attributes = '') =>
    `<ComboboxItem value="${value}" ${attributes}>${value}</ComboboxItem>`
  const row = (cells, attributes = '') =>
    `<ComboboxRow style="display: flex" ${attributes}>${cells}</ComboboxRow>`
  const cells = (values) => [...values].map((value) => cell(value)).join('')

  async function start(rows, dir = 'ltr') {
    await mount(
      `<div dir="${dir}">${combobox('grid', { content: `<ComboboxList>${rows}</ComboboxList>` })}</div>`,
    )
    await focusControl()
    await press('ArrowDown')
    await expectActive('a')
  }

  async function expectPath(...steps) {
    for (const [key, value] of steps) {
      await press(key)
      await expectActive(value)
    }
  }

  test('mirrors Left and Right in right-to-left text', async () => {
    await start(row(cells('ab')) + row(cells('cd')), 'rtl')
    await expectPath(['ArrowLeft', 'b'], ['ArrowDown', 'd'], ['ArrowRight', 'c'])
  })

  test('keeps its column across groups and rows that have only a heading', async () => {
    const group = (rows) =>
      `<ComboboxGroup>${row('<b role="columnheader">Heading</b>')}${rows}</ComboboxGroup>`
    await start(group(row(cells('ab'))) + group(row(cells('cd'))))
    await expectPath(['ArrowRight', 'b'], ['ArrowDown', 'd'], ['ArrowUp', 'b'])
  })

  test('skips rows and cells that are hidden or inert', async () => {
    const hidden = `<div hidden>${row(cells('cd'))}</div>`
    await start(
      row(cells('ab')) + hidden + row(cells('ef'), 'inert') + row(cell('g', 'hidden') + cells('hi')),
    )
    await expectPath(['ArrowDown', 'h'], ['ArrowRight', 'i'], ['ArrowUp', 'b'])
  })
})

describe('chips', () => {
  async function start() {
    await mount(
      `<ComboboxRoot v-model="value" multiple :items>
        <ComboboxChips>
          <ComboboxChip v-for="each in value" :key="each" :id="each" style="display: inline">
            {{ each }}<ComboboxChipRemove :id="'remove' + each">x</ComboboxChipRemove>
          </ComboboxChip>
          <ComboboxInput class="it" />
        </ComboboxChips>${searchPopup(matches())}
      </ComboboxRoot>`,
      () => ({ value: ref(['Apple', 'Banana', 'Cherry']), items: ['Apple', 'Banana', 'Cherry', 'Date'] }),
    )
    await focusControl()
  }

  test('are removed by Backspace while the popup is open', async () => {
    await start()
    await press('ArrowDown')
    await expectOpen()
    await press('Backspace')
    await expectValue(['Apple', 'Banana'])
  })

  test('leave Backspace and Left to selected text that starts at the beginning of the input', async () => {
    await start()
    await type('da')
    await run(() => focused().select())
    await press('ArrowLeft')
    await expectOnControl()
    await run(() => focused().select())
    await press('Backspace')
    await expectText('')
    await expectValue(['Apple', 'Banana', 'Cherry'])
  })

  test('lose one value to Enter on a remove button', async () => {
    await start()
    await focusOn('#removeApple')
    await press('Enter')
    await expectValue(['Banana', 'Cherry'])
  })
})

test("a navigation menu's arrows skip hidden and disabled items, and reach plain links", async () => {
  const item = (content, attributes = '') =>
    `<NavigationMenuItem ${attributes}>${content}</NavigationMenuItem>`
  const link = (text) => `<NavigationMenuLink href="#">${text}</NavigationMenuLink>`
  const items = [
    item(link('First')),
    item(link('Hidden'), 'style="visibility: hidden"'),
    item('<button disabled>Disabled</button>'),
    item(link('Inert'), 'inert'),
    item(link('Last')),
    item(link('Gone'), 'hidden'),
  ]
  await mount(
    `<NavigationMenuRoot><NavigationMenuList>${items.join('')}</NavigationMenuList></NavigationMenuRoot>`,
  )
  await focusOn('First')
  await expectMoves(['ArrowRight', 'Last'], ['ArrowRight', 'Last'], ['ArrowLeft', 'First'], ['End', 'Last'])
})

test('an arrow key stays on the only enabled radio', async () => {
  await mount(
    `<RadioGroup v-model="value">
      <RadioRoot v-for="each in ['a', 'b', 'c']" :value="each" :disabled="each !== 'b'">{{ each }}</RadioRoot>
    </RadioGroup>`,
    () => ({ value: ref('b') }),
  )
  await focusOn('b')
  await expectMoves(['ArrowDown', 'b'], ['ArrowUp', 'b'])
  expect(await run(() => state.value)).toBe('b')
})
