import { flushPromises } from '@vue/test-utils'
import { useCheckboxGroup } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, $$, click, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const boxes = () => $$('[role=checkbox]')
const states = () =>
  boxes()
    .map(({ ariaChecked }) => ariaChecked[0])
    .join('')

test('it needs none of our components, and takes values of any type', async () => {
  const all = [0, false, { id: 1 }]
  const value = ref([all[2]])
  await render(
    `<form><div v-bind="getRootProps()"><template v-for="value in all">
      <b v-bind="getCheckboxProps({ value })" /><input v-bind="getHiddenInputProps({ value })" /></template></div></form>`,
    () => ({ ...useCheckboxGroup({ value, name: 'it' }), all }),
  )
  expect(states()).toBe('fft')
  await click(boxes()[0])
  expect([value.value, sent()]).toEqual([
    [all[2], 0],
    [
      ['it', '0'],
      ['it', '{"id":1}'],
    ],
  ])
  await click(boxes()[2])
  expect(value.value).toEqual([0])
})

const family = (group = '', second = '') =>
  `<form><CheckboxGroup name="it" ${group}><CheckboxRoot parent />
    <CheckboxRoot value="a" /><CheckboxRoot value="b" ${second} /><CheckboxRoot name="c" /></CheckboxGroup></form>`

async function pressParent(times) {
  const seen = []
  while (times--) seen.push((await click(boxes()[0]), states()))
  return seen
}

test.each([`:all-values="['a', 'b', 'c']"`, ''])(
  'a parent goes from some to all, none and some (%s)',
  async (all) => {
    await render(family(`:default-value="['c']" ${all}`))
    expect([states(), sent()]).toEqual(['mfft', [['it', 'c']]])
    expect(await pressParent(4)).toEqual(['tttt', 'ffff', 'mfft', 'tttt'])
    expect(sent()).toHaveLength(3)
    expect(boxes()[0].getAttribute('aria-controls').split(' ')).toEqual(
      boxes()
        .slice(1)
        .map(({ id }) => id),
    )
  },
)

test.each([
  ['[]', ['mtft', 'ffff']],
  ["['b']", ['tttt', 'mftf']],
])('from %s, a parent leaves a disabled checkbox as it is', async (value, expected) => {
  await render(family(`:default-value="${value}"`, 'disabled'))
  expect(await pressParent(2)).toEqual(expected)
})

test("a checkbox's own listener can cancel the group's change", async () => {
  await render(family('', '@checked-change="(_, details) => details.cancel()"'))
  await click(boxes()[2])
  expect(states()).toBe('ffff')
})

test('in a field, each required checkbox must be checked, and items have their own labels', async () => {
  await render(`<Form @submit.prevent><FieldRoot name="terms"><FieldLabel>Terms</FieldLabel><CheckboxGroup>
    <FieldItem v-for="value in ['a', 'b']"><CheckboxRoot :value required /><FieldLabel>{{ value }}</FieldLabel></FieldItem>
    </CheckboxGroup><FieldError id="error" /></FieldRoot><button /></Form>`)
  const nameOf = (element) => document.getElementById(element.getAttribute('aria-labelledby')).textContent
  expect([$('[role=group]'), ...boxes()].map(nameOf)).toEqual(['Terms', 'a', 'b'])
  await click($$('label')[1])
  await click('button')
  expect([states(), document.activeElement, boxes()[1].getAttribute('aria-describedby')]).toEqual([
    'tf',
    boxes()[1],
    'error',
  ])
  await click(boxes()[1])
  expect($('#error')).toBeNull()
})

test.each([
  ['CheckboxGroup', 'CheckboxRoot', 'checkbox'],
  ['RadioGroup', 'RadioRoot', 'radio'],
  ['ToggleGroup', 'Toggle', 'toggle'],
])('%s warns once of a value that two members have', async (group, member, word) => {
  await render(`<${group}><${member} v-for="n in 3" class="it" value="a" /></${group}>`)
  await click('.it')
  expect(takeWarnings()).toEqual([
    expect.stringContaining(`<${group}> has more than one ${word} with the value "a"`),
  ])
})

test('two changes before a render both count', async () => {
  const value = ref([])
  await render(family('v-model="value"'), () => ({ value }))
  boxes()[1].click()
  await click(boxes()[2])
  expect(value.value).toEqual(['a', 'b'])
})

test("a parent's `aria-controls` follows its children, and gives way to the user's own", async () => {
  const values = ref(['a', 'b'])
  await render(
    `<CheckboxGroup>
      <CheckboxRoot parent /><CheckboxRoot parent aria-controls="mine" />
      <CheckboxRoot v-for="value in values" :key="value" :value />
    </CheckboxGroup>`,
    () => ({ values }),
  )
  values.value = ['b']
  await flushPromises()
  expect(boxes().map((box) => box.getAttribute('aria-controls'))).toEqual([boxes()[2].id, 'mine', null])
})
