// Resets the page between tests, at a fraction of the cost of loading it again.
// `../harness/serve.js` wraps the whole bundle in `startPage` and appends this file as it is, so it has no imports.
// Each call of `startPage` gives Vue, Plinth and the test helpers new module state, as a page load would.
/* global startPage */

const HTML = `<!doctype html>${document.documentElement.outerHTML.replace(/<script.*?<\/script>/gs, '')}`
const addressNow = () => `${location.href} ${history.length}`
const ADDRESS = addressNow()

/** After these events the browser keeps state that a script cannot undo. */
const LASTING_EVENTS = [
  'touchstart',
  'compositionstart',
  'dragstart',
  'fullscreenchange',
  'pointerlockchange',
]
/** Unless they are cancelled, these events open a native menu, show a validation message or start a navigation. */
const LASTING_UNLESS_CANCELLED = ['contextmenu', 'invalid', 'submit']

let hasRegistered = false
let events = []
let lastTimer = 0
let lastFrame = 0

// A CSS property or a custom element stays registered until the page is loaded again.
for (const [registry, method] of [
  [CSS, 'registerProperty'],
  [customElements, 'define'],
]) {
  const register = registry[method].bind(registry)
  registry[method] = (...args) => {
    hasRegistered = true
    register(...args)
  }
}

function start() {
  events = []
  for (const type of [...LASTING_EVENTS, ...LASTING_UNLESS_CANCELLED])
    addEventListener(type, (event) => events.push(event), { capture: true, passive: true })
  startPage()
}

const hasLastingState = () =>
  hasRegistered ||
  // Vue does not mark the root of an app in an iframe, so `unmountApps` would leave that app running.
  window.all('iframe').length > 0 ||
  addressNow() !== ADDRESS ||
  events.some(({ type, defaultPrevented }) => LASTING_EVENTS.includes(type) || !defaultPrevented)

/** Returns false if a property cannot be restored, because a test defined it without `configurable`. */
function restoreProperties([object, original]) {
  const added = Reflect.ownKeys(object).filter((key) => !Object.hasOwn(original, key))
  return (
    added.every((key) => Reflect.deleteProperty(object, key)) &&
    Reflect.ownKeys(original).every((key) => Reflect.defineProperty(object, key, original[key]))
  )
}

/** Returns false if an app cannot be unmounted, as when a form's controls hide the members that Vue needs. */
function unmountApps() {
  try {
    for (const root of window.all('[data-v-app]')) root.__vue_app__?.unmount()
    return true
  } catch {
    return false
  }
}

/** Ids count up, so a new id shows how many there are to cancel. */
function cancelTimersAndFrames() {
  for (const end = setTimeout(() => {}); lastTimer < end;) clearTimeout(++lastTimer)
  for (const end = requestAnimationFrame(() => {}); lastFrame < end;) cancelAnimationFrame(++lastFrame)
}

// The harness calls `clear`, presses Tab, and calls `restart`. If either returns false, it loads the page instead.
// The Tab makes the browser forget the last mouse press, which would change what `:focus-visible` matches.
window.reuse = {
  isReused: false,

  clear() {
    if (hasLastingState() || !unmountApps()) return false
    const buttons = [document.createElement('button'), document.createElement('button')]
    document.body.replaceChildren(...buttons)
    buttons[0].focus()
    return true
  },

  restart() {
    if (!document.querySelector('button + button:focus-visible')) return false
    // This removes every node, and every listener on the window and the document.
    document.open()
    document.write(HTML)
    document.close()
    if (!originals.every(restoreProperties)) return false
    cancelTimersAndFrames()
    document.adoptedStyleSheets = []
    getSelection().removeAllRanges()
    scrollTo(0, 0)
    window.reuse.isReused = true
    start()
    return true
  },
}

/** A test may patch these objects. A test that patches another object must add it here. */
const originals = [
  ...[window, document, navigator, visualViewport, console, performance, Date, CSS],
  ...[EventTarget, Event, Node, Document, Element, HTMLElement].map(({ prototype }) => prototype),
].map((object) => [object, Object.getOwnPropertyDescriptors(object)])

start()
