import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { vi } from 'vitest'
import { findProgram } from '../../../bench/chromium.js'
import { freePort } from './freePort.js'

export const program = findProgram('xvfb-run') && findProgram('WebKitWebDriver')

/** WebDriver's code points for keys that are not text. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Alt: '\uE00A',
  Control: '\uE009',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  F6: '\uE036',
  F10: '\uE03A',
}
const BUTTONS = { left: 0, middle: 1, right: 2 }
/** The milliseconds and pixels within which two presses may count as a double click. */
const DOUBLE_CLICK = { time: 550, reach: 8 }

export async function launch() {
  const port = await freePort()
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1024x24', program, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    // Xvfb has no GPU, and compositing in software takes a fifth of the time of a test.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  })

  // A test makes dozens of calls, and `fetch` takes more processor time for each than `node:http` does.
  async function call(method, path, body) {
    const sent = request(`http://127.0.0.1:${port}${path}`, { method }).end(body && JSON.stringify(body))
    const [response] = await once(sent, 'response')
    const { value } = await json(response)
    if (response.statusCode !== 200) throw new Error(`${value.error}: ${value.message}`)
    return value
  }
  await vi.waitFor(() => call('GET', '/status'), { timeout: 30_000 })

  // With no browser named, the driver starts its own MiniBrowser with `--automation`.
  const { sessionId } = await call('POST', '/session', { capabilities: {} })
  const post = (path, body) => call('POST', `/session/${sessionId}${path}`, body)
  const act = (type, action) => post('/actions', { actions: [{ type, id: type, actions: [action] }] })
  await post('/window/rect', { width: 900, height: 740 })

  let place = { x: 0, y: 0 }
  let lastPress

  /**
   * The other drivers report each press as a first click. WebKitWebDriver counts quick presses at one place as a
   * double click, so this waits until a press counts as a first click again.
   */
  async function down(button) {
    const isRepeat =
      lastPress && Math.hypot(place.x - lastPress.x, place.y - lastPress.y) <= DOUBLE_CLICK.reach
    if (isRepeat) await setTimeout(Math.max(lastPress.time + DOUBLE_CLICK.time - Date.now(), 0))
    await act('pointer', { type: 'pointerDown', button: BUTTONS[button] })
    lastPress = { ...place, time: Date.now() }
  }

  return {
    goto: (url) => post('/url', { url }),
    goBack: () => post('/back', {}),
    evaluate: async (source) =>
      (await post('/execute/sync', { script: `return ${source}`, args: [] })) ?? undefined,
    move: (x, y) => act('pointer', { type: 'pointerMove', ...(place = { x, y }), duration: 0 }),
    down,
    up: (button) => act('pointer', { type: 'pointerUp', button: BUTTONS[button] }),
    keyDown: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
    keyUp: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
    async close() {
      try {
        await call('DELETE', `/session/${sessionId}`)
      } finally {
        process.kill(-driver.pid)
      }
    },
  }
}
