import { describe, test } from 'vitest'
import { change, enterFocusMode, inChromium, maybe, press, pressAll, show } from './harness/listener.js'

test('button', async () => {
  await show({
    example: 'button',
    template: '<Example /><Button disabled focusable-when-disabled>Send</Button>',
  })
  await press('Tab').toHear('Save', 'push button')
  await press('Tab').toHear('Send', 'push button', 'grayed')
})

test('checkbox', async () => {
  await show({ example: 'checkbox' })
  await press('Tab').toHear('Remember me', 'check box', 'checked')
  await press('Space').toHear('not checked')
  await press('Space').toHear('checked')
})

test('checkbox group', async () => {
  await show({ example: 'checkbox-group' })
  await press('Tab').toHear('Days', 'panel', 'Every day', 'check box', 'partially checked')
  await press('Space').toHear('checked')
  await press('Tab').toHear('Friday', 'check box', 'checked')
})

test('radio group', async () => {
  await show({ example: 'radio' })
  await press('Tab').toHear('Seats', 'panel', '2 seats', 'selected radio button', '1 of 3')
  await enterFocusMode()
  await press('Down').toHear('4 seats', 'selected radio button', '2 of 3')
})

test('switch', async () => {
  await show({ example: 'switch' })
  await press('Tab').toHear('Dark theme', 'switch', 'off')
  await press('Space').toHear('on')
})

test('toggle', async () => {
  await show({ example: 'toggle' })
  await press('Tab').toHear('Mute', 'toggle button', 'not pressed')
  await press('Space').toHear('pressed')
})

test('toggle group', async () => {
  await show({ example: 'toggle-group' })
  await press('Tab').toHear('Style', 'panel', 'Bold', 'toggle button', 'pressed')
  await enterFocusMode()
  await press('Right').toHear('Italic', 'toggle button', 'not pressed')
  await press('Space').toHear('pressed')
})

test('toolbar', async () => {
  await show({ example: 'toolbar' })
  await press('Tab').toHear('Format', 'tool bar', 'Style', 'panel', 'Bold', 'toggle button', 'not pressed')
  await press('Left').toHear('Help', 'link')
  await press('Left').toHear('Find', 'panel', 'Next', 'push button')
})

describe('slider', () => {
  test('with one thumb', async () => {
    await show({ example: 'slider' })
    // The label names both the group and its thumb.
    await press('Tab').toHear('Volume', maybe('panel Volume'), inChromium('horizontal'), 'slider', '40')
    await press('Right').toHear('41')
  })

  test('with a range', async () => {
    await show({ demo: 'slider/Range' })
    await pressAll('Tab')
    await press('Tab').toHear('To', inChromium('horizontal'), 'slider', '60 end range')
  })
})

describe('number field', () => {
  test('says each step, and nothing at a limit', async () => {
    await show({ example: 'number-field' })
    await press('Tab').toHear('Guests', 'Number field', '2 selected')
    await press('Up').toHear('3')
    await press('Shift+Up').toHear('12')
    await press('Up').toHearNothing()
  })

  test('says the formatted value that a late model gives it', async () => {
    await show({
      template: `<NumberFieldRoot :value="price" :format="{ style: 'currency', currency: 'USD' }" locale="en"
        @value-change="(next) => later(() => (price = next * 10))"><NumberFieldInput aria-label="Price" /></NumberFieldRoot>`,
      state: { price: 4 },
    })
    await pressAll('Tab')
    await press('Up').toHear('$50.00')
  })
})

test('progress', async () => {
  await show({ example: 'progress', template: '<Example :sent />', state: { sent: 3 } })
  await press('Down').toHear('Uploading', '25 percent')
  await change('state.sent = 9').toHear('75 percent')
})

test('meter', async () => {
  await show({ example: 'meter' })
  await press('Down').toHear('Storage', 'level bar')
})
