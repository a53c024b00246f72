import { describe, expect, test } from 'vitest'
import { matches, searchPopup } from '../helpers/controls.js'
import { tagsInput } from '../helpers/lists.js'
import { expectAnnounced, recordAnnouncements } from './harness/announcements.js'
import {
  expectActive,
  expectClosed,
  expectOnControl,
  expectText,
  expectValue,
  focusControl,
} from './harness/pickers.js'
import * as user from './harness/user.js'

const { click, compose, eventually, expectFocus, expectLog, expectMoves, insert, mount, press, run, type } =
  user
const ENGINE = { tags: ['engine'] }

const inForm = (markup) =>
  `<form @submit.prevent="log.push('submit')">${markup}<button id="send">Send</button></form>`

async function show(root = '', value = [], input = undefined) {
  await mount(inForm(tagsInput(`v-model="value" ${root}`, input)), ({ value }) => ({ value: ref(value) }), {
    value,
  })
  await focusControl()
}

const paste = (text) =>
  run((text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', text)
    return focused().dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    )
  }, text)

const asAndroid = () =>
  run(() => Object.defineProperty(navigator, 'userAgent', { value: 'Android', configurable: true }))

async function doubleClick(target) {
  const { x, y } = await user.box(target)
  await user.chromium().page.mouse.dblclick(x + 3, y + 8)
}

const COMPOSED = `<div v-bind="getRootProps()">
  <span v-for="(tag, index) in value" :key="tag" v-bind="getItemProps({ index })">
    <input v-if="index === editingIndex" v-bind="getEditInputProps()" /><template v-else>{{ tag }}</template>
  </span>
  <input class="it" v-bind="getInputProps()" />
</div>`

describe.each([
  ['parts', tagsInput('v-model="value"'), () => ({ value: ref([]) })],
  ['a composable', COMPOSED, () => Plinth.useTagsInput()],
])('of %s', (_, markup, setup) => {
  test('a comma or Enter adds a tag, and Enter in an empty input submits the form', ENGINE, async () => {
    await mount(inForm(markup), setup)
    await focusControl()
    await type(' a b ,, ,c')
    await press('Enter')
    await expectValue(['a b', 'c'])
    await expectText('')
    await expectLog()
    await press('Enter')
    await expectLog('submit')
  })

  test('a tag is reached by the arrows, edited in place and removed', ENGINE, async () => {
    await mount(inForm(markup), setup)
    await focusControl()
    await type('a,b,')
    await expectMoves(
      ['ArrowLeft', 'b'],
      ['ArrowLeft', 'a'],
      ['Enter', 'input'],
      ['x', 'input'],
      ['Enter', 'x'],
    )
    await expectValue(['x', 'b'])
    await expectMoves(
      ['F2', 'input'],
      ['y', 'input'],
      ['Escape', 'x'],
      ['Delete', 'b'],
      ['ArrowRight', 'input'],
    )
    await expectValue(['b'])
    await press('Backspace')
    await expectValue([])
    await expectLog()
  })
})

test('a delimiter in the middle of the text adds what is before it', async () => {
  await show(`:delimiters="[';', ' ']"`)
  await type('a,bc')
  await press('ArrowLeft', ';')
  await expectValue(['a,b'])
  await expectText('c')
})

test.for([
  ['a repeat', '', 'a', 'duplicate', 'a is already there.'],
  ['one too many', ':max="1"', 'b', 'max', 'The limit is 1.'],
  [
    'an invalid one',
    `:validate-tag="(text) => text.length < 2 && 'Too short.'"`,
    'b',
    'invalid',
    'Too short.',
  ],
])('%s stays in the input, and the reason is announced', async ([, root, text, reason, message]) => {
  await show(`${root} @tag-reject="log.push($event)"`, ['a'])
  await recordAnnouncements()
  await type(`${text},`)
  await expectText(text)
  await expectLog({ text, reason, message })
  await expectAnnounced(message)
  await eventually(() => focused().ariaInvalid).toBe('true')
  await type('z')
  await eventually(() => focused().ariaInvalid).toBe(null)
  await expectValue(['a'])
})

test('a pasted column or list gives a tag for each entry, and those refused can be mended one by one', async () => {
  await show(`:validate-tag="(text) => text.includes('?') && 'Wrong.'"`)
  await recordAnnouncements()
  await type('x')
  await paste('a\r\nb\tc, d?\n\nb\n')
  await expectValue(['xa', 'b', 'c'])
  await expectText('d?, b')
  await expectAnnounced('xa, b, c added. Wrong. b is already there.')
  await press('2', 'Home', 'ArrowRight', 'Delete')
  await expectText('d, b2')
  await press('Enter')
  await expectValue(['xa', 'b', 'c', 'd', 'b2'])
  expect(await paste('plain')).toBe(true)
})

describe('with an input method', () => {
  test('Enter while it composes adds nothing, and the confirmed word becomes one tag', async () => {
    await show()
    await compose('ㅎ', '한')
    await run(() =>
      focused().dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }),
      ),
    )
    await expectValue([])
    await insert('한')
    await press('Enter')
    await expectValue(['한'])
    await expectText('')
  })

  test.for([false, true])(
    'a delimiter counts once the word is confirmed (Android: %s)',
    async (isAndroid) => {
      await show()
      if (isAndroid) await asAndroid()
      await compose('a', 'a,', 'a,b')
      await expectValue([])
      await insert('a,b')
      await expectValue(['a'])
      await expectText('b')
    },
  )

  test('a comma that comes with no key adds the word', async () => {
    await show()
    await asAndroid()
    await compose('v', 'vue')
    await insert('vue')
    await insert(',')
    await expectValue(['vue'])
    await expectText('')
  })

  test('leaving in the middle of a word adds it once', async () => {
    await show('allow-duplicates')
    await compose('に')
    await user.focusOn('#send')
    await expectValue(['に'])
    await expectText('')
  })
})

test('a click on Send submits the text that was still in the input', ENGINE, async () => {
  await mount(
    `<Form @form-submit="log.push($event)"><button id="send">Send</button><FieldRoot name="to">${tagsInput()}</FieldRoot></Form>`,
  )
  await focusControl()
  await type('a')
  await click('#send')
  await expectLog({ to: ['a'] })
})

test('the text stays without `addOnBlur`, and while focus is on a tag', async () => {
  await show(':add-on-blur="false"', ['a'])
  await type('b')
  await expectMoves(['Tab', '#send'])
  await expectText('b')
  await show('', ['a'])
  await run(() => all('.it')[1].focus())
  await press('b', 'Home', 'ArrowLeft')
  await expectFocus('a')
  await expectValue(['a'])
})

test('buttons remove one tag or all, and leave focus in the input', async () => {
  await show(
    'allow-duplicates',
    ['a', 'b', 'a'],
    '<TagsInputInput class="it" /><TagsInputClear id="clear">×</TagsInputClear>',
  )
  await recordAnnouncements()
  await user.expectAttribute('#remove-2', 'aria-label').toBe('Remove a')
  await click('#remove-2')
  await expectValue(['a', 'b'])
  await expectAnnounced('a removed')
  await type('c')
  await press('Tab', 'Enter')
  await expectValue([])
  await expectText('')
  await expectOnControl()
})

describe('an edit', () => {
  test('starts with a double click, and is saved by leaving', async () => {
    await show('', ['one', 'two'])
    await doubleClick('two')
    await type('x,y')
    await click('#send')
    await expectValue(['one', 'x', 'y'])
  })

  test('that is refused stays open, and one that is emptied removes its tag', async () => {
    await show('', ['a', 'b'])
    await press('ArrowLeft', 'Enter', 'a', 'Enter')
    await eventually(() => [focused().value, focused().ariaInvalid, focused().ariaLabel]).toEqual([
      'a',
      'true',
      'Edit b',
    ])
    await press('Backspace', 'Enter')
    await expectValue(['a'])
    await expectFocus('a')
  })

  test('is cancelled by Escape, which leaves a dialog open', async () => {
    await mount(`<DialogRoot default-open><DialogPopup id="dialog" class="dialog" aria-label="Tags">
      ${tagsInput(`:default-value="['a']"`)}</DialogPopup></DialogRoot>`)
    await expectOnControl()
    await expectMoves(['ArrowLeft', 'a'], ['Enter', 'input'], ['Escape', 'a'])
    await user.expectShown('#dialog')
  })

  test('is not offered without `editable`', async () => {
    await show(':editable="false"', ['a'])
    await press('ArrowLeft', 'Enter')
    await expectOnControl()
  })
})

const FRUITS = "['Apple', 'Banana', 'Cherry']"
const SUGGESTING = `<AutocompleteRoot :items="${FRUITS}">
  <TagsInputInput as-child><AutocompleteInput class="it" /></TagsInputInput>
  ${searchPopup(matches('Autocomplete'), 'Autocomplete')}
</AutocompleteRoot>`

const COMPOSED_SUGGESTING = `<div v-bind="tags.getRootProps()">
  <input class="it" v-bind="hints.getInputProps(tags.getInputProps())" />
  <div v-if="hints.mounted.value" v-bind="hints.getPositionerProps()"><div id="popup" v-bind="hints.getPopupProps()">
    <div v-bind="hints.getListProps()"><div v-for="item in hints.items.value" v-bind="hints.getItemProps({ value: item })">{{ item }}</div></div>
  </div></div>
</div>`

function composedSuggesting() {
  const hints = Plinth.useAutocomplete({ items: ['Apple', 'Banana', 'Cherry'] })
  const tags = Plinth.useTagsInput({ autocomplete: hints })
  return { hints, tags, value: tags.value }
}

describe('with an autocomplete', () => {
  test.for([
    ['parts', tagsInput('v-model="value"', SUGGESTING), () => ({ value: ref([]) })],
    ['composables', COMPOSED_SUGGESTING, composedSuggesting],
  ])('of %s, a suggestion or any text becomes a tag', ENGINE, async ([, markup, setup]) => {
    await mount(inForm(markup), setup)
    await focusControl()
    await type('an')
    await press('ArrowDown')
    await expectActive('Banana')
    await press('Enter')
    await expectValue(['Banana'])
    await type('ch')
    await click('Cherry')
    await type('a,')
    await expectClosed()
    await type('app')
    await press('Enter')
    await expectValue(['Banana', 'Cherry', 'a', 'app'])
    await expectText('')
    await expectClosed()
    await expectOnControl()
    await expectLog()
  })

  test('its field has the tags alone, and names the input and the list', async () => {
    await mount(`<Form @form-submit="log.push($event)"><button id="send">Send</button>
      <FieldRoot name="to"><FieldLabel id="label">To</FieldLabel>${tagsInput('', SUGGESTING)}</FieldRoot></Form>`)
    await click('To')
    await type('a,b')
    await user.expectAttribute('#list', 'aria-labelledby').toBe('label')
    await click('#send')
    await expectLog({ to: ['a', 'b'] })
    expect(await run(() => [...new FormData(all('form')[0])].join(' '))).toBe('to,a to,b')
  })
})
