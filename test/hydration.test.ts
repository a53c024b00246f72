import { flushPromises } from '@vue/test-utils'
import {
  DialogClose,
  DialogPopup,
  DialogRoot,
  SwitchUnstyled,
  useAlertDialog,
  useDialog,
  useDrawer,
  useMenu,
  usePopover,
  usePreviewCard,
  useTooltip,
} from 'plinth-vue'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { combobox, CONTROLS, select } from './helpers/controls.js'
import * as layouts from './helpers/layouts.js'
import { fileUpload, pagination, splitter, stepper } from './helpers/others.js'
import { $, $$, click, parts, press } from './helpers/render.js'

/** Puts a component's HTML from the server in the page, and returns the function that hydrates it. */
async function serve(App) {
  const html = await renderToString(createSSRApp(App))
  const main = document.body.appendChild(document.createElement('main'))
  main.append(document.createRange().createContextualFragment(html))
  onTestFinished(() => main.remove())
  return () => {
    const app = createSSRApp(App)
    onTestFinished(() => app.unmount())
    app.mount(main)
    return flushPromises()
  }
}

test.each([useMenu, usePreviewCard, usePopover, useTooltip])(
  'the open popup of %o hydrates with no warning, and then shows',
  async (use) => {
    const App = {
      setup() {
        const { mounted, getTriggerProps, getPositionerProps, getPopupProps } = use({ defaultOpen: true })
        return () => [
          h('button', getTriggerProps()),
          mounted.value && h('div', getPositionerProps(), h('ul', getPopupProps())),
        ]
      },
    }
    const hydrate = await serve(App)
    const popup = $('ul')
    await hydrate()
    expect([$('ul'), popup.parentNode.style.opacity]).toEqual([popup, ''])
  },
)

test.each([useDialog, useAlertDialog, useDrawer])(
  'the open popup of %o hydrates with its name, takes focus, and closes',
  async (use) => {
    const App = {
      setup() {
        const { mounted, getPopupProps, getTitleProps, getCloseProps } = use({ defaultOpen: true })
        return () =>
          mounted.value &&
          h('section', getPopupProps(), [h('h2', getTitleProps()), h('button', getCloseProps())])
      },
    }
    const hydrate = await serve(App)
    const popup = $('section')
    await hydrate()
    expect(document.getElementById(popup.getAttribute('aria-labelledby'))).toBe($('h2'))
    expect(popup.contains(document.activeElement)).toBe(true)
    await click('button')
    await expect.poll(() => $('section')).toBeNull()
  },
)

test('a dialog of parts that is open on the server shows once hydrated, and closes', async () => {
  const popup = () => h(DialogPopup, { 'aria-label': 'Welcome' }, () => h(DialogClose))
  const hydrate = await serve({ render: () => h(DialogRoot, { defaultOpen: true }, popup) })
  await hydrate()
  await click('[role=dialog] button')
  await expect.poll(() => $('[role=dialog]')).toBeNull()
})

test.each([
  [false, {}, true],
  [true, {}, false],
  [false, { readOnly: true }, false],
  [false, { onCheckedChange: (_, { cancel }) => cancel() }, false],
])(
  'a switch that is %s with %o, and is flipped before hydration, is %s throughout',
  async (initial, props, expected) => {
    const model = ref(initial)
    const hydrate = await serve({
      render: () =>
        h(SwitchUnstyled, {
          ...props,
          modelValue: model.value,
          'onUpdate:modelValue': (value) => (model.value = value),
        }),
    })
    $('input').click()
    await hydrate()
    expect([model.value, $('input').checked, $('span').hasAttribute('data-checked')]).toEqual(
      Array(3).fill(expected),
    )
  },
)

describe.each(CONTROLS)('$name', ({ name, markup, model, first, next, sends: [before, after] }) => {
  const app = (value, root = '') => ({
    components: parts,
    setup: () => ({ value }),
    template: `<form><FieldRoot name="it" ${root}><FieldLabel>Label</FieldLabel>${markup(`v-model:${model}="value"`)}
      <FieldDescription>Help</FieldDescription><FieldError>Wrong</FieldError></FieldRoot></form>`,
  })
  const data = () => new FormData($('form')).getAll('it')
  const linked = (name) =>
    $(`[${name}]`)
      .getAttribute(name)
      .split(' ')
      // An input of a range adds its own `aria-label` to the name.
      .filter((id) => id !== 'start')
      .map((id) => document.getElementById(id).textContent)

  test("is sent, named and described by a server's HTML, which hydration leaves so", async () => {
    const hydrate = await serve(app(ref(first), 'invalid'))
    const read = () => [
      data(),
      linked('aria-labelledby'),
      linked('aria-describedby'),
      !!$('[aria-invalid=true]'),
    ]
    expect(read()).toEqual([before, ['Label'], ['Help', 'Wrong'], true])
    await hydrate()
    expect(read()).toEqual([before, ['Label'], ['Help', 'Wrong'], true])
  })

  // These two have no native input that holds their value, so nothing can be entered.
  const takesNoInput = ['Multiple listbox', 'Tree of checks'].includes(name)

  test.skipIf(takesNoInput)('takes what was entered before hydration', async () => {
    const value = ref(first)
    const hydrate = await serve(app(value))
    const inputs = $$('input')
    if (name === 'RadioGroup') inputs[2].checked = true
    else if (name === 'TagsInput') inputs[0].value = 'b,'
    else if (inputs[0].type === 'checkbox') inputs[0].checked = !inputs[0].checked
    else (name === 'Combobox' ? $('[name=it]') : inputs[0]).value = next.start ?? [next].flat()[0]
    await hydrate()
    expect([value.value, data(), $('form > div').dataset.dirty]).toEqual([next, after, ''])
  })
})

test("a closed select has its label in a server's HTML, and no item", async () => {
  const hydrate = await serve({ components: parts, template: select(`value="a" :items="{ a: 'Ash' }"`) })
  const read = () => [$('[role=combobox]').textContent, $('[role=option]')]
  expect([read(), (await hydrate(), read())]).toEqual(Array(2).fill(['Ash', null]))
})

test('what was typed in a combobox before hydration is its query', async () => {
  const hydrate = await serve({ components: parts, template: combobox('default-value="Apple"') })
  expect($('.it').value).toBe('Apple')
  $('.it').value = 'che'
  await hydrate()
  await press('ArrowDown', {}, $('.it'))
  expect([$('.it').value, $$('[role=option]').length]).toEqual(['che', 1])
})

describe("a server's HTML has, and hydration keeps,", () => {
  const linked = (element, name) => document.getElementById(element.getAttribute(name))?.textContent.trim()
  const pairs = (role) => $$(`[role=${role}]`).map((panel) => linked(panel, 'aria-labelledby'))
  const controlled = () => $$('[aria-controls]').map((control) => linked(control, 'aria-controls'))
  const kept = ['One', 'Two'].map((name) => layouts.navigationItem(name, { content: 'keep-mounted' }))

  test.each([
    [
      'the first tab that is enabled, with its panel and the one stop',
      layouts.tabs('', {
        tab: `:disabled="value === 'a'"`,
        inList: '<TabsIndicator render-before-hydration />',
      }),
      () => [
        pairs('tabpanel'),
        controlled(),
        $$('[role=tab]').map(({ tabIndex }) => tabIndex),
        $('[aria-selected=true]').textContent,
      ],
      [['b'], ['Panel b'], [-1, 0, -1], 'b'],
    ],
    [
      "an accordion's open item, and its indexes",
      layouts.accordion(`:default-value="['b']"`),
      () => [pairs('region'), controlled(), $$('h3').map(({ dataset }) => dataset.index)],
      [['b'], ['Panel b'], ['0', '1', '2']],
    ],
    [
      'a panel that waits to be found',
      layouts.collapsible('', 'hidden-until-found'),
      () => $('[hidden]').textContent,
      'Inside',
    ],
    [
      'the links of kept navigation content, hidden',
      layouts.navigation('', kept),
      () => $$('li > [hidden] > a').length,
      4,
    ],
    [
      "a toolbar's one stop, and its input's text",
      '<ToolbarRoot><ToolbarButton disabled :focusable-when-disabled="false" /><ToolbarInput default-value="a" /><Toggle /></ToolbarRoot>',
      () => $$('[tabindex="0"]').map(({ value }) => value),
      ['a'],
    ],
    [
      "a progress bar's name and value",
      layouts.gauge('Progress', ':value="40"'),
      () => [pairs('progressbar'), $('#fill').style.width],
      [['Label'], '40%'],
    ],
    [
      "an avatar's fallback",
      layouts.avatar('src="a.png"'),
      () => [$('#avatar').textContent, $('img')],
      ['C', null],
    ],
    [
      'a viewport that scrolls',
      layouts.scrollArea('Text'),
      () => [$('#viewport').style.overflow, $('#y')],
      ['scroll', null],
    ],
  ])('%s', async (_, template, read, expected) => {
    const hydrate = await serve({ components: parts, template })
    expect(read()).toEqual(expected)
    await hydrate()
    expect(read()).toEqual(expected)
  })
})

test("ids of the user's own are linked once hydrated, and an open navigation menu shows", async () => {
  const template =
    layouts.tabs('', { tab: ':id="value"', panel: `:id="value + '-own'"` }) +
    layouts.navigation('default-value="Two"')
  await (
    await serve({ components: parts, template })
  )()
  expect([
    $('#a').getAttribute('aria-controls'),
    $('#a-own').getAttribute('aria-labelledby'),
    !!$('#popup #content-Two'),
  ]).toEqual(['a-own', 'a', true])
})

test("a splitter has its layout in a server's HTML, which hydration leaves so", async () => {
  const panels = ['', 'collapsible default-collapsed', 'min-size="5rem"']
  const hydrate = await serve({
    components: parts,
    template: splitter(`:value="['240px', '20%', '50%']"`, panels),
  })
  const read = () => [
    $$('.panel').map(({ style }) => [style.flexBasis, style.minWidth]),
    $('#ab').getAttribute('aria-valuenow'),
  ]
  const expected = [
    [
      ['240px', '0px'],
      ['0px', '0px'],
      ['50%', '5rem'],
    ],
    '240',
  ]
  expect([read(), (await hydrate(), read())]).toEqual([expected, expected])
})

test.each([
  ['', ['a', 'to-a', [], ['to-c', 'back']]],
  ['default-value="c"', ['c', 'to-c', ['to-a', 'to-b'], ['next']]],
])("a stepper (%s) has its steps in a server's HTML, which hydration leaves so", async (root, expected) => {
  const hydrate = await serve({ components: parts, template: stepper(`linear ${root}`) })
  const ids = (selector) => $$(selector).map(({ id }) => id)
  const read = () => [
    ...ids('[role=group]:not([hidden])'),
    ...ids('[aria-current][tabindex="0"]'),
    ids('button[data-completed]'),
    ids('[aria-disabled]'),
  ]
  expect([read(), (await hydrate(), read())]).toEqual([expected, expected])
})

test("a pagination has its links in a server's HTML", async () => {
  const hydrate = await serve({
    components: parts,
    template: pagination(`value="2" :total="20" :get-href="(page) => '?' + page"`),
  })
  const read = () => $$('[href]').map((link) => link.getAttribute('href'))
  expect([read(), (await hydrate(), read())]).toEqual(Array(2).fill(['?1', '?1', '?1', '?2']))
})

test("a file upload's label leads to its input in a server's HTML, and a file chosen then is kept", async () => {
  const value = ref([])
  const template = `<FieldRoot name="it"><FieldLabel>Label</FieldLabel>${fileUpload('v-model="value"')}</FieldRoot>`
  const hydrate = await serve({ components: parts, template, setup: () => ({ value }) })
  const file = new File([], 'a.txt')
  Object.defineProperty($('label').control, 'files', { value: [file] })
  await hydrate()
  expect([$('label').control.name, value.value]).toEqual(['it', [file]])
})
