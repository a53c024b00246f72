import { expect, inject, vi } from 'vitest'
import { driver, engine } from './browser.js'

export { engine, launch } from './browser.js'

/** WebKitWebDriver cannot release the right button, and then reports no later press. */
export const canRightClick = engine !== 'webkit'

/** Where the pointer is when a test starts: a corner of the page that has no content. */
const CORNER = { x: 850, y: 5 }

let pointer = CORNER
/** The mouse buttons that are down. */
const heldButtons = new Set()
/** True during `expectStill`, where an expectation checks once instead of waiting. */
let isSampling = false

/** True if the current test has used the browser in a way that the page cannot know about or undo. */
let needsLoad = false

/** Resets the page in place, as `../page/reuse.js` describes. Returns false if the page has to be loaded instead. */
async function resetPage() {
  if (!(await run(() => window.reuse?.clear()))) return false
  await press('Tab')
  return run(() => window.reuse.restart())
}

async function loadPage() {
  await driver.goto(inject('pageUrl'))
  // WebKit's driver may report a page as loaded before its script has run.
  await eventually(() => 'mountApp' in window).toBe(true)
  // On the old page, a release could click a link, whose navigation would interrupt ours.
  for (const button of heldButtons) await up(button)
}

/**
 * Gives a test an empty page and no input in progress. With `mayReuse`, it first tries to avoid a page load.
 * A test that `hasOwnPage` starts with `goto`, and so does not need the test page.
 */
export async function startAfresh({ mayReuse = false, hasOwnPage = false } = {}) {
  const triesReset = mayReuse && !hasOwnPage && !needsLoad && !heldButtons.size
  isSampling = needsLoad = false
  // If the root element is removed under the pointer, Chromium sends no `pointerout` until the next page load.
  const leavesPage = triesReset && engine === 'chromium'
  await moveTo(leavesPage ? { x: -1, y: -1 } : CORNER)
  if (hasOwnPage && !heldButtons.size) return
  if (!(triesReset && (await resetPage()))) await loadPage()
  if (leavesPage) await moveTo(CORNER)
}

/** Playwright's page and a DevTools connection, for tests that run in Chromium alone. */
export function chromium() {
  needsLoad = true
  return driver
}

/**
 * Runs a function in the page, where it can use the globals of `../page`. Arguments and results travel as JSON,
 * so that they are the same in all engines.
 */
export async function run(action, ...args) {
  const json = await driver.evaluate(
    `(async () => JSON.stringify({ result: await (${action})(...${JSON.stringify(args)}) }))()`,
  )
  return JSON.parse(json).result
}

/** Mounts a template. `setup` runs in the page, and its result is `state` there. */
export const mount = (template, setup = () => ({}), options = {}) =>
  run(`(template, options) => mountApp(template, ${setup}, options)`, template, options)

export function goto(url) {
  needsLoad = true
  return driver.goto(url)
}

export const goBack = () => driver.goBack()
export const css = (text) => run((text) => addStyle(text), text)
export const set = (values) => run((values) => (Object.assign(state, values), Vue.nextTick()), values)

/**
 * The page's clock, which is running when a test starts. Stop the clock wherever the time between two steps
 * matters, so that a slow machine cannot change the result. A stopped clock moves only by `advance`, `pause` and
 * `expectStill`.
 */
export const clock = {
  stop: () => run(() => window.clock.stop()),
  start: () => run(() => window.clock.start()),
  advance: (ms) => run((ms) => window.clock.advance(ms), ms),
}

/** Runs the inputs of one gesture with the page's clock stopped, so that no timer fires between them. */
export async function atOnce(gesture) {
  await run(() => window.clock?.stop())
  try {
    await gesture()
  } finally {
    // The gesture may have loaded another page, whose clock is missing or not stopped.
    await run(() => window.clock?.isStopped() && window.clock.start())
  }
}

/** Lets at least this much of the page's time pass, and then two frames. */
export const pause = (ms = 0) =>
  run(async (ms) => {
    const end = window.clock.now() + ms
    while (await window.clock.step(end));
    await frames(2)
  }, ms)

export const finishAnimations = () => run(() => document.getAnimations().forEach((each) => each.finish()))

// A target is `#id`, or an element's own text.

export function box(target) {
  const measure = () => run((target) => boxOf(target), target)
  return isSampling ? measure() : vi.waitFor(measure, { timeout: 5000, interval: 20 })
}

async function pointOf(target) {
  if (typeof target !== 'string') return target
  const { left, top, width, height } = await box(target)
  return { x: left + width / 2, y: top + height / 2 }
}

export async function moveTo(target, steps = 1) {
  const from = pointer
  pointer = await pointOf(target)
  async function travel() {
    for (let step = 1; step <= steps; step++) {
      const along = (axis) => Math.round(from[axis] + ((pointer[axis] - from[axis]) * step) / steps)
      await driver.move(along('x'), along('y'))
    }
  }
  await (steps > 1 ? atOnce(travel) : travel())
}

export function down(button = 'left') {
  heldButtons.add(button)
  return driver.down(button)
}

export function up(button = 'left') {
  heldButtons.delete(button)
  return driver.up(button)
}

export async function click(target, button) {
  await moveTo(target)
  await down(button)
  await up(button)
}

export async function holding(key, action) {
  await driver.keyDown(key)
  try {
    await action()
  } finally {
    await driver.keyUp(key)
  }
}

/** Presses keys in turn: `'End'`, `'a'`, `'Shift+Tab'`. */
export async function press(...keys) {
  for (const key of keys) {
    const [first, ...rest] = key.split('+')
    await holding(first, () => rest.length && press(rest.join('+')))
  }
}

export const type = (text) => atOnce(() => press(...text))
export const focusOn = (target) => run((target) => find(target).focus(), target)

/**
 * Shows each text in turn as unfinished input method (IME) text, in Chromium. `insert` then commits the final
 * text.
 */
export async function compose(...texts) {
  for (const text of texts)
    await driver.cdp.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
}
export const insert = (text) => driver.cdp.send('Input.insertText', { text })

export async function touch(type, target) {
  const point = await pointOf(target)
  await driver.cdp.send('Input.dispatchTouchEvent', { type, touchPoints: point ? [point] : [] })
}

/**
 * Starts a touch, and at once moves or ends it. Chromium detects a long press in real time, so both events are
 * sent without waiting between them.
 */
export async function touchThen(target, type, next) {
  const points = [await pointOf(target), next && (await pointOf(next))]
  await atOnce(() => Promise.all([touch('touchStart', points[0]), touch(type, points[1])]))
}

export const tap = (target) => touchThen(target, 'touchEnd')

// Each expectation below waits for its state, and passes as soon as it sees that state. To check that something
// never happens, or happens no more, use `expectStill`.

export const eventually = (probe, ...args) =>
  isSampling ? expect(run(probe, ...args)).resolves : expect.poll(() => run(probe, ...args))
export const expectFocus = (name) => eventually(() => nameOf(focused())).toBe(name)
export const expectHighlight = (...names) =>
  eventually(() => all('[data-highlighted][role]').map(nameOf)).toEqual(names)
export const expectAttribute = (target, name) =>
  eventually((target, name) => find(target)?.getAttribute(name), target, name)

/** Presses each `[key, name]` in turn, and expects focus on that name. */
export async function expectMoves(...steps) {
  for (const [key, name] of steps) {
    await press(key)
    await expectFocus(name)
  }
}

/** Expects that a press in the middle of the target would hit the target. */
export const expectShown = (target) => eventually((target) => isHit(target), target).toBe(true)
export const expectGone = (target) => eventually((target) => !find(target), target).toBe(true)

/**
 * Expects `check` to pass now, and at every sample during `ms` of the page's time and two more frames. A sample
 * is taken after each frame, or after each timer if the clock is stopped. Inside `check`, the expectations above
 * do not wait. Do not use `expect.poll` there, as it would wait.
 */
export async function expectStill(check, ms = 0) {
  if (isSampling) throw new Error('`expectStill` cannot run within another.')
  isSampling = true
  try {
    await check()
    const end = (await run(() => window.clock.now())) + ms
    for (let hasMore = ms > 0; hasMore; await check())
      hasMore = await run((end) => window.clock.step(end), end)
    for (let frame = 0; frame < 2; frame++) await run(() => frames(1)).then(() => check())
  } finally {
    isSampling = false
  }
}

/** Waits until `check` passes, and then expects it to keep passing, as `expectStill` does. */
export async function expectToSettle(check, ms) {
  await check()
  if (!isSampling) await expectStill(check, ms)
}

/** Waits until the page's `log` has exactly these entries, and expects that no entry follows. */
export const expectLog = (...entries) => expectToSettle(() => eventually(() => log).toEqual(entries))

/**
 * Drags from a target by `{ x, y }` in eight moves, with the mouse or a finger. Each move takes `pace`
 * milliseconds of the page's clock. With `holds`, the drag does not end and the clock stays stopped, until the
 * test calls the returned function.
 */
export async function swipe(target, { x = 0, y = 0 }, { by = 'mouse', pace = 200, holds = false } = {}) {
  const start = await pointOf(target)
  await clock.stop()
  await (by === 'touch' ? touch('touchStart', start) : moveTo(start).then(() => down()))
  for (let step = 1; step <= 8; step++) {
    const point = { x: start.x + (x * step) / 8, y: start.y + (y * step) / 8 }
    await clock.advance(pace)
    await (by === 'touch' ? touch('touchMove', point) : moveTo(point))
    await run(() => frames(1))
  }
  const letGo = () => (by === 'touch' ? touch('touchEnd') : up()).then(clock.start)
  return holds ? letGo : letGo()
}
