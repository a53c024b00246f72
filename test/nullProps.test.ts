import * as Plinth from 'plinth-vue'
import { describe, expect, test } from 'vitest'
import { isRef, nextTick, ref } from 'vue'
import { DATE_CASES } from './conformance/dates.js'
import { FORM_CASES } from './conformance/forms.js'
import { LAYOUT_CASES } from './conformance/layouts.js'
import { LIST_CASES } from './conformance/lists.js'
import { OTHER_CASES, picture } from './conformance/others.js'
import { PICKER_CASES } from './conformance/pickers.js'
import { inside, within } from './conformance/places.js'
import { POPUP_CASES, withOneToast } from './conformance/popups.js'
import { $, $$, click, parts, render } from './helpers/render.js'

/** Where `null` is a value, as the manual lists them. */
const NULLABLE = `value modelValue defaultValue open checked pressed inputValue snapPoint defaultSnapPoint
  trueValue falseValue payload filter`.split(/\s+/)

const CASES = {
  ...POPUP_CASES,
  ...FORM_CASES,
  ...PICKER_CASES,
  ...LAYOUT_CASES,
  ...DATE_CASES,
  ...LIST_CASES,
  ...OTHER_CASES,
  AutocompleteValue: inside('AutocompleteRoot'),
  ComboboxValue: inside('ComboboxRoot'),
  DrawerVirtualKeyboardProvider: inside('DrawerRoot'),
  FieldValidity: inside('FieldRoot'),
}

const nulls = (names) => Object.fromEntries(names.map((name) => [name, null]))

/** Generated ids differ from one render to the next. */
const withoutIds = (text) => text.replace(/(plinth-|v-|blob:nodedata:)[\w-]+/g, 'id')

describe.each(Object.keys(parts))('%s', (name) => {
  const { place = '…', needs = '', text = '' } = CASES[name] ?? {}
  // A dialog without a name logs a warning.
  const title = parts[name].props.asChild ? 'title="it"' : ''
  const names = Object.keys(parts[name].props)

  async function htmlWith(given) {
    const markup = within(place, `<${name} v-bind="given" ${title} ${needs}>${text}</${name}>`)
    const wrapper = await render(markup, () => ({ given, picture, oneToast: withOneToast() }))
    const html = withoutIds(new XMLSerializer().serializeToString(document.body))
    wrapper.unmount()
    return html
  }

  test('takes null for an absent prop', async () => {
    const optional = names.filter((each) => !NULLABLE.includes(each))
    expect(await htmlWith(nulls(optional))).toBe(await htmlWith({}))
  })

  if (names.some((each) => NULLABLE.includes(each)))
    test('renders with null for a value, and gives no warning', async () => {
      expect(await htmlWith(nulls(names))).not.toMatch(/NaN|undefined/)
    })
})

/** The parameters that a composable cannot do without. */
const NEEDS = {
  useList: () => ({ items: ['a'] }),
  useListItem: () => ({ list: Plinth.useList({ items: ['a'] }), item: 'a' }),
  useMenuCheckboxItem: () => ({ menu: Plinth.useMenu() }),
  useMenuFilter: () => ({ menu: Plinth.useMenu() }),
  useMenuItem: () => ({ menu: Plinth.useMenu() }),
  useMenuRadioItem: () => ({ menu: Plinth.useMenu(), group: Plinth.useMenuRadioGroup() }),
  useMenuTrigger: () => ({ menu: Plinth.useMenu() }),
  useMeter: () => ({ value: 5 }),
  useOTPField: () => ({ length: 2 }),
  usePreviewCardTrigger: () => ({ card: Plinth.usePreviewCard() }),
  useProgress: () => ({ value: 5 }),
  useRadio: () => ({ group: Plinth.useRadioGroup(), value: 'a' }),
  useSplitter: () => ({ panels: [{}, {}] }),
  useToastManager: () => ({ provider: Plinth.useToast() }),
}

/** What says which member a props getter is for, where that is not a `value`. */
const MEMBERS = { useFileUpload: { file: picture }, useSplitter: { index: 0 } }

const TAKES_NO_PARAMETERS = ['useForkRef', 'useForwardProps']
const composables = Object.keys(Plinth).filter(
  (name) => name.startsWith('use') && !TAKES_NO_PARAMETERS.includes(name),
)

/**
 * Wraps an object so that a missing property reads as `null`, unless `null` is a real value for that property.
 */
const orNull = (given) =>
  new Proxy(given, { get: (_, name) => given[name] ?? (NULLABLE.includes(name) ? undefined : null) })

test.each(composables)('%s takes null for an absent parameter', async (name) => {
  async function resultWith(complete) {
    let result
    await render('<i />', () => {
      result = Plinth[name](complete(NEEDS[name]?.() ?? {}))
      return {}
    })
    const read = ([key, member]) => {
      if (isRef(member)) return [key, member.value]
      // A toast's props need a toast.
      return /^get.*Props$/.test(key) && name !== 'useToast'
        ? [key, member({ value: 'a', ...MEMBERS[name] })]
        : []
    }
    const seen = typeof result === 'function' ? result().type : Object.entries(result).map(read)
    return withoutIds(
      JSON.stringify(seen, (key, value) => (/^on[A-Z]/.test(key) ? !!value || undefined : value)),
    )
  }
  expect(await resultWith(orNull)).toBe(await resultWith((given) => given))
})

test('a prop may become null and a value again, and so may a ref or a getter', async () => {
  const limit = ref(1)
  let listed
  await render(
    `<ComboboxRoot :items="['a', 'b']" :limit><ComboboxList id="list" v-slot="{ items }">{{ items.join() }}</ComboboxList></ComboboxRoot>`,
    () => {
      listed = [limit, () => limit.value].map((limit) => Plinth.useCombobox({ items: ['a', 'b'], limit }))
      return { limit }
    },
  )
  for (const [value, expected] of [
    [null, 'a,b'],
    [1, 'a'],
  ]) {
    limit.value = value
    await nextTick()
    const texts = [$('#list').textContent, ...listed.map(({ items }) => items.value.join())]
    expect(texts).toEqual([expected, expected, expected])
  }
})

test("null among a resolver's options is absent too", async () => {
  await render('<i v-bind="getThumbProps({ index: null })" />', () => Plinth.useSlider())
  expect([$('i').dataset.index, $('i').style.display]).toEqual(['0', ''])
})

test('null still controls a value, and is still a default', async () => {
  await render(
    `<CollapsibleRoot :open="null"><CollapsibleTrigger /></CollapsibleRoot><Toggle :pressed="null" />
    <SwitchRoot :checked="null" /><TabsRoot :model-value="null"><TabsTab value="a" /></TabsRoot>
    <TabsRoot :default-value="null"><TabsTab id="spared" value="a" /></TabsRoot>`,
  )
  for (const control of $$('button:not(#spared), [role=switch]')) await click(control)
  const count = (state) =>
    $$(['expanded', 'pressed', 'checked', 'selected'].map((name) => `[aria-${name}=${state}]`).join()).length
  expect([count(true), count(false)]).toEqual([0, 5])
})
