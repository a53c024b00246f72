import { flushPromises } from '@vue/test-utils'
import de from 'plinth-vue/locales/de'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { tagsInput } from '../../test/helpers/lists.js'
import { $, $$, click, fill, press, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'
import { joinTags, splitTags } from './splitTags.js'

const shown = () => $$('.tag').map((tag) => tag.ariaLabel)

test.each([
  [undefined, 'a,b;c', ['a', 'b;c']],
  [';', 'a,b;c', ['a,b', 'c']],
  [['.', '|', '::'], 'a.b|c::d:e', ['a', 'b', 'c', 'd:e']],
  [[''], 'a,b\nc\td', ['a,b', 'c', 'd']],
])('with the delimiters %j, %j is split into %j', (delimiters, text, pieces) => {
  expect(splitTags(text, { delimiters })).toEqual(pieces)
})

test.each([
  [undefined, 'a, b'],
  [[' '], 'a b'],
  [['\n'], 'a b'],
])('with the delimiters %j, refused texts are joined as %j', (delimiters, text) => {
  expect(joinTags(['a', 'b'], { delimiters })).toBe(text)
})

test('a tag stays text, and a form gets one entry for each', async () => {
  await render(`<form>${tagsInput('name="tag"')}</form>`)
  await fill('.it', '<b>a</b>,"b",')
  expect([shown(), $('.tag b')]).toEqual([['<b>a</b>', '"b"'], null])
  expect(sent().join(' ')).toBe('tag,<b>a</b> tag,"b"')
})

test('a list that passes `max` fills the room, and the rest stays', async () => {
  await render(tagsInput(`:max="2" :default-value="['a']"`))
  await fill('.it', 'b,c,d,')
  expect([shown(), $('.it').value]).toEqual([['a', 'b'], 'c, d'])
})

test('the text stays when the app cancels the change', async () => {
  await render(tagsInput('@value-change="(_, { cancel }) => cancel()"'))
  await fill('.it', 'a,')
  expect([shown(), $('.it').value]).toEqual([[], 'a'])
})

test('no tag is lost when the app answers late', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  const value = ref([])
  const answer = (tags) => setTimeout(() => (value.value = tags), 100)
  await render(tagsInput(':value @update:value="answer"'), () => ({ value, answer }))
  for (const text of ['a,', 'b,', 'c,']) await fill('.it', text)
  await vi.advanceTimersByTimeAsync(1000)
  expect(value.value).toEqual(['a', 'b', 'c'])
})

test('the text is a model of its own, and a form reset empties it', async () => {
  const text = ref('start')
  await render(`<form>${tagsInput('v-model:input-value="text"')}</form>`, () => ({ text }))
  expect($('.it').value).toBe('start')
  await fill('.it', 'a,b')
  expect(text.value).toBe('b')
  $('form').reset()
  await vi.waitFor(() => expect([text.value, $('.it').value, shown()]).toEqual(['', '', []]))
})

test('a read-only one neither edits nor removes', async () => {
  await render(tagsInput(`read-only :default-value="['a']"`))
  for (const key of ['Enter', 'Delete']) await press(key, {}, $('.tag'))
  await press('Backspace', {}, $('.it'))
  await click('#remove-0')
  expect([shown(), $('[data-editing]')]).toEqual([['a'], null])
})

test('an edit ends when the app takes its tag away', async () => {
  const value = ref(['a', 'b'])
  await render(tagsInput('v-model="value"'), () => ({ value }))
  await press('Enter', {}, $('.tag'))
  expect($('[data-editing] input').value).toBe('a')
  value.value = ['b']
  await flushPromises()
  expect([$('[data-editing]'), value.value]).toEqual([null, ['b']])
  value.value = ['a', 'b']
  await flushPromises()
  expect($('[data-editing]')).toBe(null)
})

test('with `as-child`, the input for an edit follows the content', async () => {
  await render(`<TagsInputRoot :default-value="['a']">
    <TagsInputItem v-slot="{ value, editing }" :index="0" as-child><b>{{ editing ? '' : value }}</b></TagsInputItem>
  </TagsInputRoot>`)
  await press('F2', {}, $('b'))
  expect([$('b').textContent, $('b input').value]).toEqual(['', 'a'])
})

test("its words are in the app's language", async () => {
  const onReject = vi.fn()
  const markup = tagsInput(`:default-value="['a']" @tag-reject="onReject"`)
  await render(`<ConfigProvider :messages="de">${markup}</ConfigProvider>`, () => ({ de, onReject }))
  await fill('.it', 'a,')
  expect([$('#remove-0').ariaLabel, onReject.mock.calls[0][0].message]).toEqual([
    'a entfernen',
    'a ist bereits vorhanden.',
  ])
})

test('a tag without an index gets a warning', async () => {
  await render('<TagsInputRoot><TagsInputItem /></TagsInputRoot>')
  expect(takeWarnings()).toEqual([expect.stringContaining('<TagsInputItem> needs an `index`')])
})
