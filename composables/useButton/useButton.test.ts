import { useButton } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { markRaw, nextTick, ref } from 'vue'
import { $, click, press, render } from '../../test/helpers/render.js'

const start = (tag, parameters, external) =>
  render(`<${tag} v-bind="getRootProps(external)" />`, () => ({ ...useButton(parameters), external }))

test('it assumes a <button>, which rootRef gets', async () => {
  const rootRef = ref()
  await start('button', { rootRef }, { type: 'submit' })
  expect(rootRef.value).toBe($('button'))
  expect([$('button').type, $('button').getAttribute('role')]).toEqual(['submit', null])
})

test('it follows refs and getters', async () => {
  const [disabled, focusable] = [ref(false), ref(false)]
  const button = useButton({ disabled, focusableWhenDisabled: () => focusable.value })
  await render('<button v-bind="getRootProps()" />', () => button)
  async function read() {
    await nextTick()
    return [button.disabled.value, $('button').disabled, $('button').getAttribute('aria-disabled')]
  }
  expect(await read()).toEqual([false, false, null])
  disabled.value = true
  expect(await read()).toEqual([true, true, null])
  focusable.value = true
  expect(await read()).toEqual([true, false, 'true'])
})

test('another element is pressed as Enter goes down and as Space comes up', async () => {
  const onClick = vi.fn()
  await start('p', { nativeButton: false }, { onClick })
  $('p').focus()
  await press('Enter')
  await press(' ')
  expect(onClick).toHaveBeenCalledTimes(1)
  $('p').dispatchEvent(new KeyboardEvent('keyup', { key: ' ' }))
  expect(onClick).toHaveBeenCalledTimes(2)
})

test("while it is disabled, the user's listeners hear no press", async () => {
  const listener = vi.fn()
  await start('p', { nativeButton: false, disabled: true }, { onClick: listener, onKeydown: listener })
  await click('p')
  await press('Enter', {}, $('p'))
  expect([listener.mock.calls, $('p').tabIndex]).toEqual([[], -1])
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener stops the press", async (_, veto) => {
  const [onKeydown, onClick] = [vi.fn(veto), vi.fn()]
  await start('p', { nativeButton: false }, { onKeydown, onClick })
  await press('Enter', {}, $('p'))
  expect([onKeydown.mock.calls.length, onClick.mock.calls.length]).toEqual([1, 0])
})

describe('a link', () => {
  const Link = { props: ['to'], template: '<a :href="to" />' }
  const show = (template) =>
    render(template, () => ({ Link: markRaw(Link), ...useButton() }), { components: { Link } })
  const read = () => ['role', 'type'].map((name) => $('a').getAttribute(name))

  test.each([
    '<Button as-child><a href="#next" /></Button>',
    '<Button as="a" href="" />',
    '<Button as-child><Link to="#next" /></Button>',
    '<Button :as="Link" to="#next" :native-button="false" />',
    `<a v-bind="getRootProps({ href: '#next' })" />`,
  ])('stays a link: %s', async (template) => {
    await show(template)
    const space = new KeyboardEvent('keydown', { key: ' ', cancelable: true })
    $('a').dispatchEvent(space)
    expect([...read(), space.defaultPrevented]).toEqual([null, null, false])
  })

  test.each([
    '<Button as="a" />',
    '<Button as="a" href="#" />',
    '<Button as-child><a href="#next" role="button" /></Button>',
  ])('is a button without an address, or if it asks for that role: %s', async (template) => {
    await show(template)
    expect(read()).toEqual(['button', null])
  })

  test('that is disabled says so, and leads nowhere', async () => {
    await show('<Button as-child disabled><a href="#next" /></Button>')
    const isFollowed = $('a').dispatchEvent(new MouseEvent('click', { cancelable: true }))
    expect([...read(), $('a').ariaDisabled, $('a').tabIndex, isFollowed]).toEqual([
      null,
      null,
      'true',
      -1,
      false,
    ])
  })
})
