import { flushPromises } from '@vue/test-utils'
import { useSwitch } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { computed, nextTick, ref } from 'vue'
import { $, click, render } from '../../test/helpers/render.js'

async function start(parameters, external) {
  let control
  await render('<form><input v-bind="getInputProps(external)" /></form>', () => ({
    ...(control = useSwitch(parameters)),
    external,
  }))
  return control
}

test("a writable ref is written to, after the user's listener and onCheckedChange", async () => {
  const checked = ref(false)
  const seen = []
  await start(
    { checked, onCheckedChange: (next, { reason }) => seen.push([next, reason, checked.value]) },
    { onChange: () => seen.push('change') },
  )
  await click('input')
  expect([seen, checked.value]).toEqual([['change', [true, 'input-change', false]], true])
})

test.each([
  ['a value', false],
  ['a getter', () => false],
  ['a computed', computed(() => false)],
])('%s is only asked, and the input is flipped back', async (_, checked) => {
  const onCheckedChange = vi.fn()
  await start({ checked, onCheckedChange })
  await click('input')
  expect([onCheckedChange.mock.calls.length, $('input').checked]).toEqual([1, false])
})

test('it follows refs and getters, and inputRef gets the input', async () => {
  const [on, inputRef] = [ref(false), ref()]
  const { disabled, readOnly } = await start({
    disabled: on,
    readOnly: () => on.value,
    required: on,
    inputRef,
  })
  const input = $('input[type=checkbox][role=switch]')
  const read = () => [
    disabled.value,
    readOnly.value,
    input.disabled,
    input.required,
    input.getAttribute('aria-readonly'),
  ]
  expect(inputRef.value).toBe(input)
  expect(read()).toEqual([false, false, false, false, null])
  on.value = true
  await nextTick()
  expect(read()).toEqual([true, true, true, true, 'true'])
})

test("its form's reset asks for defaultChecked, as `form-reset`", async () => {
  const seen = []
  const { checked } = await start({
    defaultChecked: true,
    onCheckedChange: (next, { reason }) => seen.push([next, reason]),
  })
  await click('input')
  $('form').reset()
  await flushPromises()
  expect([seen, checked.value]).toEqual([
    [
      [false, 'input-change'],
      [true, 'form-reset'],
    ],
    true,
  ])
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener flips the input back", async (_, onChange) => {
  const { checked } = await start({}, { onChange })
  await click('input')
  expect([checked.value, $('input').checked]).toEqual([false, false])
})
