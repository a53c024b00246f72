import { describe, test } from 'vitest'
import * as user from './harness/user.js'

const ENGINE = { tags: ['engine'] }
const toolbar = (items, root = '') =>
  `<button>Before</button><ToolbarRoot ${root}>${items}</ToolbarRoot><button>After</button>`
const menu = (
  button = '',
) => `<MenuRoot><ToolbarButton as-child ${button}><MenuTrigger>Menu</MenuTrigger></ToolbarButton>
  <MenuPositioner><MenuPopup><MenuItem>Item</MenuItem></MenuPopup></MenuPositioner></MenuRoot>`
const select = (
  button = '',
) => `<SelectRoot @value-change="log.push($event)"><ToolbarButton as-child ${button}><SelectTrigger>Select</SelectTrigger></ToolbarButton>
  <SelectPositioner><SelectPopup><SelectItem value="o">Option</SelectItem></SelectPopup></SelectPositioner></SelectRoot>`
const NUMBER = `<NumberFieldRoot :default-value="5"><NumberFieldDecrement /><ToolbarInput id="number" as-child><NumberFieldInput /></ToolbarInput></NumberFieldRoot>`
const ALL = `<ToolbarButton>One</ToolbarButton><Toggle>Alone</Toggle>
  <ToggleGroup><Toggle value="a">Plain</Toggle><ToolbarButton as-child><Toggle value="b">Inner</Toggle></ToolbarButton>
    <Toggle value="c" as-child><ToolbarButton>Outer</ToolbarButton></Toggle></ToggleGroup>
  ${menu()}${select()}<TooltipRoot><TooltipTrigger as-child><ToolbarButton>Hinted</ToolbarButton></TooltipTrigger></TooltipRoot>
  <ToolbarLink href="#">Link</ToolbarLink>`
const NAMES = ['One', 'Alone', 'Plain', 'Inner', 'Outer', 'Menu', 'Select', 'Hinted', 'Link']

const expectStop = (name) =>
  user.eventually(() => all('[role=toolbar] [tabindex="0"]').map(nameOf)).toEqual([name])

test.each([
  ['', 'ArrowRight'],
  ['dir="rtl"', 'ArrowLeft'],
  ['orientation="vertical"', 'ArrowDown'],
])('with %s, %s goes through every kind of item, and there is always one stop', ENGINE, async (root, key) => {
  await user.mount(toolbar(ALL, root))
  await user.focusOn('Before')
  await user.expectMoves(['Tab', 'One'])
  for (const name of [...NAMES.slice(1), 'One']) {
    await user.expectMoves([key, name])
    await expectStop(name)
  }
  await user.expectMoves(['End', 'Link'], ['Tab', 'After'], ['Shift+Tab', 'Link'], ['Home', 'One'])
})

test('items keep their own behaviour', async () => {
  await user.mount(toolbar(ALL))
  for (const name of ['Plain', 'Inner', 'Outer']) {
    await user.click(name)
    await user.eventually(() => all('[aria-pressed=true]').map(nameOf)).toEqual([name])
  }
  await user.expectMoves(
    ['ArrowRight', 'Menu'],
    ['ArrowDown', 'Item'],
    ['Escape', 'Menu'],
    ['ArrowRight', 'Select'],
    ['Enter', 'Option'],
    ['Enter', 'Select'],
  )
  await user.expectLog('o')
})

describe('the last used item', () => {
  const ITEMS = `<ToolbarButton>One</ToolbarButton><span class="wrap"><MenuRoot :disabled="how === 'disabled by its menu'">
    <ToolbarButton v-if="how !== 'removed'" id="last" as-child :disabled="how === 'disabled'" :focusable-when-disabled="false"><MenuTrigger>Two</MenuTrigger></ToolbarButton>
    </MenuRoot></span><ToolbarButton>Three</ToolbarButton>`

  test.each(['hidden by CSS', 'removed', 'disabled', 'disabled by its menu'])(
    'is %s, and Tab still enters once',
    ENGINE,
    async (how) => {
      await user.mount(toolbar(ITEMS), () => ({ how: ref('') }))
      await user.focusOn('#last')
      await user.expectMoves(['Shift+Tab', 'Before'])
      await (how === 'hidden by CSS' ? user.css('.wrap { display: none }') : user.set({ how }))
      await user.expectAttribute('One', 'tabindex').toBe('0')
      await user.expectMoves(['Tab', 'One'], ['ArrowRight', 'Three'], ['Tab', 'After'])
    },
  )
})

describe('a field', () => {
  const around = (field, root) =>
    toolbar(`<ToolbarButton>One</ToolbarButton>${field}<ToolbarButton>Two</ToolbarButton>`, root)

  test('keeps the keys that move its caret, and what is typed in it', ENGINE, async () => {
    await user.mount(around('<ToolbarInput id="text" default-value="ab" />'))
    await user.focusOn('One')
    await user.expectMoves(
      ['ArrowRight', '#text'],
      ['ArrowRight', '#text'],
      ['c', '#text'],
      ['Home', '#text'],
      ['Shift+ArrowLeft', '#text'],
      ['ArrowRight', '#text'],
    )
    await user.expectMoves(
      ['End', '#text'],
      ['ArrowRight', 'Two'],
      ['ArrowLeft', '#text'],
      ['ArrowLeft', '#text'],
      ['ArrowLeft', 'One'],
    )
    await user.eventually(() => find('#text').value).toBe('abc')
  })

  test.each([
    ['', 'ArrowRight'],
    ['orientation="vertical"', 'ArrowDown'],
  ])('for a number steps by Up and Down, with %s', async (root, key) => {
    await user.mount(around(NUMBER, root))
    await user.focusOn('One')
    await user.expectMoves(
      [key, '#number'],
      ['ArrowUp', '#number'],
      ['ArrowUp', '#number'],
      ['ArrowDown', '#number'],
    )
    await user.eventually(() => find('#number').value).toBe('6')
    await user.expectMoves(['End', '#number'], ['ArrowRight', 'Two'])
  })

  test('that is disabled takes no text, and lets focus pass', async () => {
    await user.mount(
      around(
        `<ToolbarInput id="text" default-value="ab" disabled />${NUMBER.replace('as-child', 'as-child disabled')}`,
      ),
    )
    await user.focusOn('One')
    await user.expectMoves(
      ['ArrowRight', '#text'],
      ['x', '#text'],
      ['ArrowRight', '#number'],
      ['ArrowUp', '#number'],
      ['Tab', 'After'],
    )
    await user.eventually(() => ['#text', '#number'].map((id) => find(id).value)).toEqual(['ab', '5'])
  })
})

test('a disabled trigger is reached and shows its tooltip, but opens nothing', async () => {
  const hinted = `<TooltipRoot :delay="0"><TooltipTrigger as-child><ToolbarButton disabled @click="log.push('click')">Hinted</ToolbarButton></TooltipTrigger>
    <TooltipPositioner><TooltipPopup>Why</TooltipPopup></TooltipPositioner></TooltipRoot>`
  await user.mount(toolbar(menu('disabled') + select('disabled') + hinted, '@keydown="() => {}"'))
  for (const [name, next] of [
    ['Menu', 'Select'],
    ['Select', 'Hinted'],
    ['Hinted', 'Menu'],
  ]) {
    await user.click(name)
    await user.focusOn(name)
    await user.press('Enter', ' ', 'ArrowDown', 'o')
    await user.expectStill(() => user.eventually(() => all('[aria-expanded=true]').length).toBe(0))
    await user.expectMoves(['ArrowRight', next])
  }
  await user.expectLog()
  await user.moveTo('Before')
  await user.moveTo('Hinted', 2)
  await user.expectShown('Why')
})
