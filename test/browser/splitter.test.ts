import { describe, expect, test } from 'vitest'
import { splitter } from '../helpers/others.js'
import * as user from './harness/user.js'

const {
  down,
  eventually,
  expectAttribute,
  expectLog,
  expectStill,
  focusOn,
  mount,
  moveTo,
  press,
  run,
  swipe,
  up,
} = user
const ENGINE = { tags: ['engine'] }

const STYLE = `#root { width: 610px; height: 310px } .panel { overflow: auto }
  .handle { min-width: 10px; min-height: 10px; background: gray }`

async function show(markup, value = undefined) {
  await user.css(STYLE)
  await mount(markup, ({ value }) => ({ value: ref(value), isShown: ref(true), isCollapsed: ref(false) }), {
    value,
  })
}

const MODEL = 'v-model="value" @value-change="log.push($event)"'
const SIDEBAR = 'default-size="200px" min-size="100px" max-size="400px"'
const FOLDING = `${SIDEBAR} collapsible v-model:collapsed="isCollapsed"`

const expectWidths = (...widths) =>
  eventually(() => all('.panel').map((each) => each.offsetWidth)).toEqual(widths)
const resize = (width) => run((width) => void (find('#root').style.width = `${width}px`), width)
const spoken = (id) =>
  ['ariaValueNow', 'ariaValueMin', 'ariaValueMax', 'ariaValueText'].map((name) => find(id)[name])

/** Presses a handle, and returns a function that moves the mouse to a distance from where it pressed. */
async function grab(handle) {
  const { left, top } = await user.box(handle)
  const start = { x: Math.round(left + 3), y: Math.round(top + 30) }
  await moveTo(start)
  await down()
  return (x) => moveTo({ ...start, x: start.x + x }, 2)
}

describe('sizes', ENGINE, () => {
  test.for([
    [
      ['', ''],
      [300, 300],
      [400, 400],
    ],
    [
      ['default-size="25%"', 'default-size="75%"'],
      [150, 450],
      [200, 600],
    ],
    [
      ['default-size="240px"', ''],
      [240, 360],
      [240, 560],
    ],
    [
      ['default-size="10%"', 'default-size="15rem"'],
      [360, 240],
      [560, 240],
    ],
    [
      ['default-size="100px"', 'default-size="100px" max-size="200px"'],
      [400, 200],
      [600, 200],
    ],
  ])('%j fill the room, and keep their unit as it grows', async ([panels, before, after]) => {
    await show(splitter('', panels))
    await expectWidths(...before)
    await resize(810)
    await expectWidths(...after)
  })

  test('come back after the room was too small for the minimums, and the model is not rewritten', async () => {
    await show(splitter(MODEL, [`${SIDEBAR} collapsible`, 'min-size="200px"']), ['300px', '50%'])
    await resize(410)
    await expectWidths(200, 200)
    await resize(110)
    await expectWidths(100, 200)
    await resize(610)
    await expectWidths(300, 300)
    await expectLog()
  })

  test.for([[['10%', '20%', '70%']], [['10%']], [['wide', '20%']], [[30, 70]], [{ a: 1 }], ['50%']])(
    'a saved %j falls back to the defaults',
    async ([value]) => {
      await show(splitter(MODEL, [SIDEBAR, '']), value)
      await expectWidths(200, 400)
      await expectLog()
    },
  )
})

describe('a drag', () => {
  test.for(['mouse', 'touch'])('by %s resizes, and gives the model each size in its unit', async (by) => {
    await show(splitter(MODEL, ['default-size="10rem"', '']))
    await swipe('#ab', { x: 80 }, { by })
    await expectWidths(240, 360)
    await expectLog(['15rem', '60%'])
  })

  test('past a limit waits for the pointer to come back', ENGINE, async () => {
    await show(splitter(MODEL, [SIDEBAR, '']))
    const dragTo = await grab('#ab')
    for (const [x, width] of [
      [300, 400],
      [250, 400],
      [150, 350],
      [-180, 100],
      [-50, 150],
    ]) {
      await dragTo(x)
      await expectWidths(width, 600 - width)
    }
    await up()
    await expectLog(['150px', '75%'])
    await user.expectFocus('#ab')
  })

  test.for([
    ['right to left', 'dir="rtl"', -80],
    ['in a scaled ancestor', 'style="scale: 0.5"', 40],
  ])('%s keeps the handle under the pointer', ENGINE, async ([, around, x]) => {
    await show(`<div ${around} class="around">${splitter('', [SIDEBAR, ''])}</div>`)
    await swipe('#ab', { x })
    await expectWidths(280, 320)
  })

  test('goes on over an iframe, and selects no text', ENGINE, async () => {
    await show(
      splitter(
        '',
        [SIDEBAR, ''],
        'Text<iframe srcdoc="Frame" style="width: 100%; height: 200px; border: 0" />',
      ),
    )
    const dragTo = await grab('#ab')
    await dragTo(150)
    await up()
    await expectWidths(350, 250)
    expect(await run(() => String(getSelection()))).toBe('')
  })

  test('resizes a column', async () => {
    await show(splitter(`orientation="vertical" ${MODEL}`))
    await swipe('#ab', { y: 30 })
    await expectLog(['60%', '40%'])
    await expectAttribute('#ab', 'aria-orientation').toBe('horizontal')
  })

  test('pushes the next panel once the nearest is at its minimum', async () => {
    await show(splitter('style="width: 620px"', ['', 'min-size="150px"', '']))
    await swipe('#ab', { x: 120 })
    await expectWidths(320, 150, 130)
  })

  test('is undone by Escape, which leaves a dialog open', async () => {
    await show(
      `<DialogRoot default-open><DialogPopup aria-label="Edit" style="position: fixed; inset: 20px">${splitter(MODEL, [FOLDING, ''])}</DialogPopup></DialogRoot>`,
    )
    const dragTo = await grab('#ab')
    await dragTo(-180)
    await expectWidths(0, 600)
    await press('Escape')
    await dragTo(50)
    await up()
    await expectWidths(200, 400)
    await expectLog()
  })

  test('moves only its own splitter', async () => {
    const inner =
      '<SplitterRoot style="height: 100%"><SplitterPanel class="panel" /><SplitterHandle id="inner" class="handle" /><SplitterPanel class="panel" /></SplitterRoot>'
    await show(`<SplitterRoot id="root"><SplitterPanel class="panel" default-size="190px" /><SplitterHandle class="handle" />
      <SplitterPanel>${inner}</SplitterPanel></SplitterRoot>`)
    await swipe('#inner', { x: 40 })
    await press('ArrowRight')
    await expectWidths(190, 248, 152)
  })

  test("renders no panel's content", async () => {
    await user.css(STYLE)
    await mount(splitter('v-model="value"', [SIDEBAR, ''], '{{ note() }}'), () => ({
      value: ref(),
      note: () => void log.push('render'),
    }))
    await expectAttribute('#ab', 'aria-valuemax').toBe('400')
    await run(() => (log.length = 0))
    await swipe('#ab', { x: 80 })
    await eventually(() => state.value).toEqual(['280px', '53.33%'])
    await expectLog()
  })

  test('is shown as its owner answers: refused, or late', async () => {
    await user.css(STYLE)
    await mount(splitter(':value @update:value="answer"'), () => {
      const value = ref(['50%', '50%'])
      return { value, answer: (sizes) => window.accepts && setTimeout(() => (value.value = sizes), 100) }
    })
    await swipe('#ab', { x: 60 })
    await user.expectToSettle(() => expectWidths(300, 300))
    await run(() => (window.accepts = true))
    await swipe('#ab', { x: -60 })
    await user.expectToSettle(() => expectWidths(240, 360))
  })
})

describe('keys', () => {
  test('move a handle, which tells its value and its range', ENGINE, async () => {
    await show(splitter('', [SIDEBAR, 'min-size="250px"']))
    await eventually(spoken, '#ab').toEqual(['200', '100', '350', '200px'])
    await press('Tab')
    for (const [key, width] of [
      ['ArrowRight', 212],
      ['Shift+ArrowLeft', 152],
      ['ArrowDown', 152],
      ['Home', 100],
      ['End', 350],
    ]) {
      await press(key)
      await expectWidths(width, 600 - width)
      await expectAttribute('#ab', 'aria-valuenow').toBe(String(width))
    }
    await expectAttribute('#ab', 'aria-controls').toBe('a')
  })

  test('follow the direction of the text', async () => {
    await show(splitter(`dir="rtl" ${MODEL}`))
    await press('Tab', 'ArrowLeft')
    await expectLog(['52%', '48%'])
  })

  test('and drags do nothing while it is disabled', async () => {
    await show(splitter(`disabled ${MODEL}`))
    await swipe('#ab', { x: 80 })
    await press('Tab', 'ArrowLeft')
    await expectStill(() => expectWidths(300, 300))
  })
})

describe('a collapsible panel', () => {
  test('collapses with Enter, and has its last size again in a room of another size', ENGINE, async () => {
    await show(splitter('', ['default-size="25%" collapsible style="padding: 0"', 'default-size="75%"']))
    await press('Tab', 'Enter')
    await expectWidths(0, 600)
    await expectAttribute('#ab', 'aria-valuenow').toBe('0')
    await resize(810)
    await press('Enter')
    await expectWidths(200, 600)
  })

  test('collapses and expands by a drag past halfway, and keeps its size from before the drag', async () => {
    await show(splitter(MODEL, [FOLDING, '']))
    const dragTo = await grab('#ab')
    for (const [x, width] of [
      [-140, 100],
      [-160, 0],
      [-140, 100],
      [-190, 0],
    ]) {
      await dragTo(x)
      await expectWidths(width, 600 - width)
    }
    await up()
    expect(await run(() => [state.isCollapsed, find('#a').inert, find('#a').dataset.collapsed])).toEqual([
      true,
      true,
      '',
    ])
    await user.set({ isCollapsed: false })
    await expectWidths(200, 400)
    await press('Enter')
    await swipe('#ab', { x: 160 })
    await expectWidths(160, 440)
    await expectLog(['160px', '73.33%'])
  })

  test('stops at its minimum for a key, and the next key collapses it', async () => {
    await show(splitter('', ['', `${FOLDING} collapsed-size="40px"`]))
    await press('Tab')
    for (const [key, width] of [
      ['End', 100],
      ['End', 100],
      ['ArrowRight', 40],
      ['ArrowRight', 40],
      ['ArrowLeft', 100],
    ]) {
      await press(key)
      await user.expectToSettle(() => expectWidths(600 - width, width))
    }
  })

  test('stays at its minimum if its owner refuses', async () => {
    await show(splitter('', [`${SIDEBAR} collapsible :collapsed="false"`, '']))
    await swipe('#ab', { x: -184 })
    await user.expectToSettle(() => expectWidths(100, 500))
  })

  test('has its size again after the others were resized', async () => {
    await show(
      splitter('style="width: 620px"', [
        'default-size="20%" collapsible',
        'default-size="40%"',
        'default-size="40%"',
      ]),
    )
    await press('Tab', 'Enter')
    await swipe('#bc', { x: 150 })
    await expectWidths(0, 450, 150)
    await focusOn('#ab')
    await press('Enter')
    await expectWidths(120, 360, 120)
  })

  test('hands focus to its handle', async () => {
    await show(splitter('', [FOLDING, ''], '<button @click="isCollapsed = true">Hide</button>'))
    await press('Tab', 'Enter')
    await user.expectFocus('#ab')
  })

  test('stays open if it is the last open one', async () => {
    await show(
      splitter('style="width: 620px"', [
        'collapsible default-collapsed',
        'collapsible',
        'collapsible default-collapsed',
      ]),
    )
    await swipe('#bc', { x: -600 })
    await eventually(() => all('.panel').reduce((total, each) => total + each.offsetWidth, 0)).toBe(600)
  })
})

describe.each(['', MODEL, ':value @update:value="(sizes) => answer(() => (value = sizes))"'])(
  'with "%s"',
  (root) => {
    test('a panel that comes and goes has its last size, and the others keep theirs', async () => {
      await user.css(STYLE)
      await mount(
        `<SplitterRoot id="root" style="width: 630px" ${root}>
        <SplitterPanel class="panel" default-size="100px" /><SplitterHandle id="first" class="handle" />
        <template v-if="isShown"><SplitterPanel class="panel" default-size="20%" /><SplitterHandle class="handle" /></template>
        <SplitterPanel class="panel" /><SplitterHandle id="last" class="handle" /><SplitterPanel class="panel" default-size="50px" />
      </SplitterRoot>`,
        () => ({
          value: ref(['100px', '20%', '55%', '50px']),
          isShown: ref(true),
          answer: (write) => setTimeout(write, 50),
        }),
      )
      await swipe('#first', { x: 40 })
      await user.pause(100)
      const widths = await run(() => all('.panel').map((each) => each.offsetWidth))
      expect(widths[0]).toBe(140)
      await user.set({ isShown: false })
      await expectStill(() => expectWidths(140, 420, 50), 100)
      await expectAttribute('#last', 'aria-valuenow').toBe('69')
      await user.set({ isShown: true })
      await expectStill(() => expectWidths(...widths), 100)
    })
  },
)

test('the composable resizes and collapses your own elements', async () => {
  await user.css(STYLE)
  await mount(
    `<div id="root" v-bind="getRootProps()"><div class="panel" v-bind="getPanelProps({ index: 0 })" />
      <div id="ab" class="handle" v-bind="getHandleProps({ index: 0 })" /><div class="panel" v-bind="getPanelProps({ index: 1 })" /></div>`,
    () => {
      const isCollapsed = ref(false)
      return {
        isCollapsed,
        ...Plinth.useSplitter({
          panels: () => [{ defaultSize: '200px', collapsible: true, collapsed: isCollapsed }, {}],
        }),
      }
    },
  )
  await swipe('#ab', { x: 40 })
  await expectWidths(240, 360)
  await press('Enter')
  await expectWidths(0, 600)
  expect(await run(() => [state.isCollapsed, state.value])).toEqual([true, ['240px', '60%']])
})

test.for(['mouse', 'touch'])('in a drawer, a drag by %s moves the handle and not the drawer', async (by) => {
  await show(`<DrawerRoot default-open swipe-direction="right"><DrawerViewport style="position: fixed; inset: 0">
    <DrawerPopup aria-label="Edit">${splitter()}</DrawerPopup></DrawerViewport></DrawerRoot>`)
  const letGo = await swipe('#ab', { x: 240 }, { by, holds: true })
  await expectWidths(540, 60)
  expect(await run(() => all('[data-swiping]').length)).toBe(0)
  await letGo()
})
