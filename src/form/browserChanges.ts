import { afterDefaultAction, afterDispatch } from '../dom/afterDispatch.js'
import { windowOf } from '../dom/elements.js'
import type { NativeInput } from './control.types.js'
import { elementsOf } from './nativeForm.js'

/** A control, as far as the browser changes its native inputs with no `input` event. */
export interface BrowserChanged {
  /** The browser is about to put the form's inputs back to their default attributes. */
  beforeReset(): void
  /** No listener has prevented the reset. `form.reset()` has not returned yet, so the app's next write comes later. */
  handleReset(event: Event): void
  /** The reset is over, or was prevented. */
  afterReset(event: Event): void
  /** The browser may have put into its inputs what the user entered before leaving the page. */
  adoptInputs(): void
}

const controls = new WeakMap<Element, BrowserChanged>()

/** The control that a native input belongs to. For a member of a group, that is the group. */
export const controlOf = (input: Element) => controls.get(input)

const controlsOf = (inputs: Iterable<Element>) =>
  new Set(Array.from(inputs, controlOf).filter((each) => !!each))

function handleReset(event: Event) {
  const found = controlsOf(elementsOf(event.target as Element))
  for (const control of found) control.beforeReset()
  afterDispatch(event, () => event.defaultPrevented || found.forEach((control) => control.handleReset(event)))
  afterDefaultAction(event, () => found.forEach((control) => control.afterReset(event)))
}

/** After Back or a reload, browsers restore a form at some time between parsing it and `pageshow`. */
function handlePageshow({ target }: Event) {
  const inputs = (target as Document).querySelectorAll('input,textarea,select')
  for (const control of controlsOf(inputs)) control.adoptInputs()
}

/** One listener of each kind serves a whole page, and whichever form the input has at the time. */
export function followBrowserChanges(input: NativeInput, control: BrowserChanged) {
  controls.set(input, control)
  input.getRootNode().addEventListener('reset', handleReset, true)
  if (input.ownerDocument.readyState !== 'complete')
    windowOf(input).addEventListener('pageshow', handlePageshow, { once: true })
}
