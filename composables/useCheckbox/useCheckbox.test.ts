import { useCheckbox, useField } from 'plinth-vue'
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { checkbox } from '../../test/helpers/controls.js'
import { $, $$, click, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

test('it needs none of our components, writes to a ref, and sends either value', async () => {
  const checked = ref(false)
  await render(
    `<form><b v-bind="getRootProps()"><i v-bind="getIndicatorProps()" /></b>
      <input v-bind="getHiddenInputProps()" /><input v-bind="getUncheckedInputProps()" /></form>`,
    () => useCheckbox({ checked, name: 'news', value: 'yes', uncheckedValue: 'no' }),
  )
  expect(sent()).toEqual([['news', 'no']])
  await click('[role=checkbox]')
  expect([checked.value, sent(), $('i').dataset.checked]).toEqual([true, [['news', 'yes']], ''])
})

test('it joins the field that it is given', async () => {
  await render('<form><b v-bind="getRootProps()" /><input v-bind="getHiddenInputProps()" /></form>', () => {
    const field = useField({ name: 'first', invalid: true })
    useField({ name: 'second' })
    return useCheckbox({ field, defaultChecked: true })
  })
  expect([sent(), $('b').ariaInvalid]).toEqual([[['first', 'on']], 'true'])
})

test.each(['CheckboxRoot', 'SwitchRoot'])(
  'the v-model of %s holds true-value or false-value',
  async (name) => {
    const answer = ref('no')
    await render(
      `<form><${name} v-model="answer" name="it" true-value="yes" false-value="no" unchecked-value="off" /></form>`,
      () => ({ answer }),
    )
    expect([$('span').ariaChecked, sent()]).toEqual(['false', [['it', 'off']]])
    await click('span')
    expect([answer.value, $('span').ariaChecked, sent()]).toEqual(['yes', 'true', [['it', 'on']]])
    await click('span')
    expect(answer.value).toBe('no')
  },
)

test('it stays indeterminate for as long as its owner says, and shows its indicator', async () => {
  await render(checkbox('indeterminate'))
  await click('.it')
  expect([$('.it').ariaChecked, $('input').indeterminate, $('input').checked]).toEqual(['mixed', true, true])
  expect(
    $('.it > span')
      .getAttributeNames()
      .filter((name) => /checked|indeterminate/.test(name)),
  ).toEqual(['data-indeterminate'])
})

test('its indicator is there while it is checked, or if kept', async () => {
  await render(
    '<CheckboxRoot class="it"><CheckboxIndicator as="b" /><CheckboxIndicator as="i" keep-mounted /></CheckboxRoot>',
  )
  expect([$('b'), $('i').dataset.unchecked]).toEqual([null, ''])
  await click('.it')
  expect($$('b, i')).toHaveLength(2)
  await click('.it')
  expect($('b')).toBeNull()
})

test('it takes v-show, also through a wrapper, and its ref has its input', async () => {
  const [shown, part] = [ref(true), ref()]
  await render(
    `${checkbox('ref="part" v-show="shown"')}<Wrapper v-show="shown" />`,
    () => ({ shown, part }),
    {
      components: { Wrapper: { template: checkbox() } },
    },
  )
  shown.value = false
  await nextTick()
  expect($$('.it').map(({ style }) => style.display)).toEqual(['none', 'none'])
  expect(part.value.input).toBe($('input'))
})

test.each([
  [checkbox(':model-value="[]"'), 'is an array. Bind that to a <CheckboxGroup>'],
  [checkbox('parent'), 'controls nothing outside a <CheckboxGroup>'],
  [`<CheckboxGroup>${checkbox()}</CheckboxGroup>`, 'needs a `value`'],
])('%s warns', async (template, message) => {
  await render(template)
  expect(takeWarnings()).toEqual([expect.stringContaining(message)])
})
