// These tests use no Plinth. They prove the set-up, and show what Orca does with plain HTML.
import { describe, expect, test } from 'vitest'
import { inChromium, inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

describe('the set-up', () => {
  test('hears a native checkbox', async () => {
    await show({ template: '<label><input type="checkbox" /> Remember me</label>' })
    await press('Tab').toHear('Remember me', 'check box', 'not checked')
    await press('Space').toHear('checked')
    await press('Tab').toHear('End', 'push button')
  })

  test('fails for silence, a wrong state, a glyph and doubled text', async () => {
    await show({
      template: `<label><input type="checkbox" /> Remember me</label>
        <button>✓ Save</button>
        <button aria-description="Send it. Send it.">Send</button>`,
    })
    await expect(press('Tab').toHear('Remember me', 'check box', 'checked')).rejects.toThrow('not checked')
    await expect(press('Tab').toHear('Save', 'push button')).rejects.toThrow('✓')
    await expect(press('Tab').toHear('Send', 'push button', 'Send it')).rejects.toThrow('Send it. Send it')
    await expect(press('Enter').toHear('Sent')).rejects.toThrow('After Enter')
  })
})

// The other tests allow for these. If one of them fails, Orca has changed, and its allowance can go.
describe('with plain HTML, Orca', () => {
  test('reads an alert dialog several times in Chromium', async () => {
    await show({
      template: `<button onclick="ask.hidden = false; keep.focus()">Open</button>
        <div id="ask" role="alertdialog" aria-label="Sure?" hidden><button id="keep">Keep</button></div>`,
    })
    await pressAll('Tab')
    const keep = 'Keep push button'
    await press('Enter').toHear(inChromium(keep, 'alert Sure?', maybe(keep)), inFirefox('Sure? dialog'), keep)
  })

  test('reads the text of a dialog that has focus itself, but not its role', async () => {
    await show({
      template: `<button onclick="sheet.hidden = false; sheet.focus()">Open</button>
        <div id="sheet" role="dialog" tabindex="-1" aria-labelledby="title" aria-describedby="text" hidden>
          <h2 id="title">Filters</h2><p id="text">Narrow the list.</p><div>No filter is on.</div></div>`,
    })
    await pressAll('Tab')
    await press('Enter').toHear('Filters', 'Narrow the list', 'No filter is on', 'Narrow the list')
  })

  test('reads the first item of a context menu twice in Chromium', async () => {
    await show({
      template: `<p tabindex="0" oncontextmenu="actions.hidden = false; first.focus(); return false">A photo</p>
        <div><div id="actions" role="menu" aria-label="Photo" hidden>
          <div id="first" role="menuitem" tabindex="-1">Rotate</div></div></div>`,
    })
    await pressAll('Tab')
    await press('Shift+F10').toHear(
      'Photo menu',
      maybe('2 of 2'),
      'Rotate',
      '1 of 1',
      inChromium('Rotate', '1 of 1'),
    )
  })

  test('reads only the text of a field that an arrow key moves to in Chromium', async () => {
    await show({
      template: `<div role="toolbar"><button @keydown.right.prevent="$refs.find.focus()">Bold</button>
        <input ref="find" aria-label="Find" /></div>`,
    })
    await pressAll('Tab')
    await press('Right').toHear(inChromium('blank'), inFirefox('Find', 'entry'))
  })

  test('reads a field twice in Firefox if typing moves focus to it', async () => {
    await show({
      template: '<input aria-label="One" oninput="two.focus()" /><input id="two" aria-label="Two" />',
    })
    await pressAll('Tab')
    await press('1').toHear('Two entry', inFirefox(maybe('Two entry')))
  })

  test('says no value for a meter while browsing', async () => {
    await show({ template: '<meter aria-label="Storage" value="24" max="64" />' })
    await press('Down').toHear('Storage', 'level bar')
  })
})
