import type { NativeInput } from './control.types.js'

export interface Resettable {
  /** The browser is about to put the form's inputs back to their default attributes. */
  beforeReset(): void
  /** No listener can prevent the reset any more. `defaultPrevented` tells whether one did. */
  afterReset(event: Event): void
}

const owners = new WeakMap<Element, Resettable>()

function handleReset(event: Event) {
  const { elements = [] } = event.target as Partial<HTMLFormElement>
  const controls = new Set(Array.from(elements, (element) => owners.get(element)))
  const finish = () => controls.forEach((control) => control?.afterReset(event))
  controls.forEach((control) => control?.beforeReset())
  // After `form.reset()` the event is over by the next microtask. After a real click it is still under way.
  queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()))
}

/** One listener serves a whole page, and whichever form the input has at the time. */
export function followReset(input: NativeInput, owner: Resettable) {
  owners.set(input, owner)
  input.getRootNode().addEventListener('reset', handleReset, true)
}
