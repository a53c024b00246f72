import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { h, reactive } from 'vue'
import { $, render, sent } from '../../test/helpers/render.js'
import { Mounting } from '../reactivity/Mounting.js'
import { ValueControl } from './ValueControl.js'

class TextControl extends ValueControl {
  accept(given) {
    return given ?? ''
  }
}

/**
 * Renders the smallest control, a `<b>` around one native input, as `<Control />` in `template`. `log` records the
 * control's own events, and the native events that reach the form.
 */
async function create({ template = '<Control />', field, fieldset, onChange, ...given } = {}) {
  const options = reactive({ name: 'size', ...given })
  const page = reactive({ isShown: true })
  const log = []
  const adopt = vi.fn()
  const mirror = {
    show: (input, value) => (input.value = value),
    setDefault: (input, value) => (input.defaultValue = value),
    adopt,
  }
  function emit(name, value, details) {
    log.push(`${name} ${value}`)
    if (name === 'valueChange') onChange?.(details)
  }

  let control
  function setup() {
    control = new TextControl(options, emit, { mounting: new Mounting(), field, fieldset })
    return () =>
      h('b', { ref: control.rootRef }, [
        h('input', { ...control.inputProps(mirror), name: control.name, value: control.value }),
      ])
  }
  const hear = ({ type, target }) => log.push(`native ${type} ${target.name}=${target.value}`)
  await render(`<form @input="hear" @change="hear">${template}</form>`, () => ({ hear, page }), {
    components: { Control: { setup } },
  })
  return { control, options, page, log, adopt }
}

/** Changes the value as a user would: the browser edits the input first, and then the control is told. */
async function type(control, value) {
  $('input').value = value
  const isAllowed = control.change(value, { reason: 'input-change', event: new Event('input') })
  await flushPromises()
  return isAllowed
}

async function reset() {
  $('form').reset()
  await flushPromises()
}

function createField(own) {
  const leave = vi.fn()
  return { leave, join: vi.fn(() => leave), reset: vi.fn(), ...own }
}

const NATIVE_EVENTS = ['native input size=M', 'native change size=M']

describe('a change', () => {
  test('emits its own events, and then fires the native ones with its name and value', async () => {
    const { control, log } = await create({ defaultValue: 'S' })
    expect([control.dirty, sent()]).toEqual([false, [['size', 'S']]])
    expect(await type(control, 'M')).toBe(true)
    expect(log).toEqual(['valueChange M', 'update:value M', ...NATIVE_EVENTS])
    expect([control.dirty, control.author, sent()]).toEqual([true, 'user', [['size', 'M']]])
  })

  test('that is cancelled restores the input, and fires no native event', async () => {
    const { control, log } = await create({ defaultValue: 'S', onChange: ({ cancel }) => cancel() })
    expect(await type(control, 'M')).toBe(false)
    expect([log, sent()]).toEqual([['valueChange M'], [['size', 'S']]])
  })

  test('reaches the form only when a late owner has accepted it', async () => {
    const { control, options, log } = await create({ value: 'S' })
    await type(control, 'M')
    expect([log.splice(0), sent()]).toEqual([['valueChange M', 'update:value M'], [['size', 'S']]])
    options.value = 'M'
    await flushPromises()
    expect([log, sent()]).toEqual([NATIVE_EVENTS, [['size', 'M']]])
  })

  test('that the owner never accepts fires no native event', async () => {
    const { control, log } = await create({ value: 'S' })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    await type(control, 'M')
    await vi.runAllTimersAsync()
    expect(await control.answer).toBe(false)
    await flushPromises()
    expect(log).toEqual(['valueChange M', 'update:value M'])
  })

  test('by the app emits nothing', async () => {
    const { control, options, log } = await create({ value: 'S' })
    options.value = 'M'
    await flushPromises()
    expect([control.author, log, sent()]).toEqual(['app', [], [['size', 'M']]])
  })
})

describe('a form reset', () => {
  async function createChanged(options) {
    const created = await create({ defaultValue: 'S', ...options })
    await type(created.control, 'M')
    created.log.length = 0
    return created
  }

  test('requests the default value and resets the field, with no native event', async () => {
    const [field, onChange] = [createField(), vi.fn()]
    const { control, log } = await createChanged({ field, onChange })
    await reset()
    expect([log, sent()]).toEqual([['valueChange S', 'update:value S'], [['size', 'S']]])
    expect([onChange.mock.lastCall[0].reason, control.author]).toEqual(['form-reset', 'browser'])
    expect(field.reset).toHaveBeenCalledOnce()
  })

  test('has put the default value in the input when `form.reset()` returns', async () => {
    await createChanged()
    $('form').reset()
    expect(sent()).toEqual([['size', 'S']])
  })

  test('emits nothing if the value has not changed', async () => {
    const { log } = await create({ defaultValue: 'S' })
    await reset()
    expect(log).toEqual([])
  })

  test('that is prevented changes nothing', async () => {
    const field = createField()
    const { log } = await createChanged({ field })
    $('form').addEventListener('reset', (event) => event.preventDefault())
    await reset()
    expect([log, sent(), field.reset.mock.calls]).toEqual([[], [['size', 'M']], []])
  })

  test("requests an owner's first value, and shows the owner's value if that is refused", async () => {
    const { options, log } = await create({ value: 'S' })
    options.value = 'M'
    await flushPromises()
    await reset()
    expect([log, sent()]).toEqual([['valueChange S', 'update:value S'], [['size', 'M']]])
  })

  test('leaves a value that the app sets in its own `reset` listener', async () => {
    const { options, log } = await create({ value: 'M', defaultValue: 'S' })
    $('form').addEventListener('reset', () => (options.value = 'L'))
    await reset()
    expect([log, sent()]).toEqual([[], [['size', 'L']]])
  })

  test('ends on a new default value that arrives just after it', async () => {
    const { control, options } = await createChanged()
    $('form').reset()
    options.defaultValue = 'M'
    await flushPromises()
    expect(control.value).toBe('M')
  })
})

describe('being disabled', () => {
  test.each([
    ['its option', { disabled: true }],
    ['its field', { field: createField({ disabled: true }) }],
    ['a Fieldset part', { fieldset: { disabled: true } }],
    ['an outer <fieldset>', { template: '<fieldset disabled><fieldset><Control /></fieldset></fieldset>' }],
  ])('comes from %s', async (_, options) => {
    const { control } = await create(options)
    expect([control.disabled, control.isEditable, $('input').disabled]).toEqual([true, false, true])
    expect(control.attributes['data-disabled']).toBe('')
  })

  test('follows a <fieldset> that changes later', async () => {
    await create({ template: '<fieldset><Control /></fieldset>' })
    for (const disabled of [true, false]) {
      $('fieldset').disabled = disabled
      await flushPromises()
      expect($('input').disabled).toBe(disabled)
    }
  })

  test("does not come from a <fieldset> to a control in that fieldset's legend", async () => {
    const { control } = await create({
      template: '<fieldset disabled><legend><Control /></legend></fieldset>',
    })
    expect(control.disabled).toBe(false)
  })

  test('differs from being read-only, which still submits the value', async () => {
    const { control } = await create({ readOnly: true, defaultValue: 'S' })
    expect([control.disabled, control.isEditable, sent()]).toEqual([false, false, [['size', 'S']]])
  })
})

test("it is in its field, under the field's name, for as long as it is rendered", async () => {
  const field = createField({ name: 'shirt' })
  const { control, page } = await create({ field, template: '<Control v-if="page.isShown" />' })
  expect([control.name, control.inputs.length, field.leave.mock.calls]).toEqual(['shirt', 1, []])
  expect(field.join).toHaveBeenCalledExactlyOnceWith(control)
  page.isShown = false
  await flushPromises()
  expect([control.inputs, field.leave.mock.calls]).toEqual([[], [[]]])
})

test('it adopts what is already in its input once, and not on each render', async () => {
  const { control, adopt } = await create()
  await type(control, 'M')
  expect(adopt).toHaveBeenCalledExactlyOnceWith($('input'))
})
