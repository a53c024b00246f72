import { afterDefaultAction, afterDispatch } from '../dom/afterDispatch.js'
import { windowOf } from '../dom/elements.js'
import type { NativeInput } from './control.types.js'
import { elementsOf } from './nativeForm.js'

/** The callbacks of a control for when the browser changes its native inputs without an `input` event. */
export interface BrowserChanged {
  /** Called just before the browser resets the form's inputs to their default attributes. */
  beforeReset(): void
  /**
   * Called if no listener prevented the reset. `form.reset()` has not returned yet, so a value that the app sets after
   * that call wins.
   */
  handleReset(event: Event): void
  /** Called after the reset has finished or was prevented. */
  afterReset(event: Event): void
  /** Called when the browser may have restored the values that the user entered before leaving the page. */
  adoptInputs(): void
}

const controls = new WeakMap<Element, BrowserChanged>()

/** The control that a native input belongs to. For a member of a group, that is the group. */
export const controlOf = (input: Element) => controls.get(input)

const controlsOf = (inputs: Iterable<Element>) =>
  new Set(Array.from(inputs, controlOf).filter((each) => !!each))

const handleReset = (event: Event) => followReset(event, [...controlsOf(elementsOf(event.target as Element))])

/** Takes controls through the steps of a form's `reset` event. Call it in the capture phase. */
export function followReset(event: Event, found: BrowserChanged[]) {
  for (const control of found) control.beforeReset()
  afterDispatch(event, () => event.defaultPrevented || found.forEach((control) => control.handleReset(event)))
  afterDefaultAction(event, () => found.forEach((control) => control.afterReset(event)))
}

/** After Back or a reload, browsers restore a form at some time between parsing it and `pageshow`. */
function handlePageshow({ target }: Event) {
  const inputs = (target as Document).querySelectorAll('input,textarea,select')
  for (const control of controlsOf(inputs)) control.adoptInputs()
}

/**
 * Tells `control` about resets and restored values. The whole page shares one listener for each event, so this keeps
 * working if the input moves to another form.
 */
export function followBrowserChanges(input: NativeInput, control: BrowserChanged) {
  controls.set(input, control)
  input.getRootNode().addEventListener('reset', handleReset, true)
  if (input.ownerDocument.readyState !== 'complete')
    windowOf(input).addEventListener('pageshow', handlePageshow, { once: true })
}
