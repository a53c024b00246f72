import { windowOf } from '../dom/elements.js'
import type { Props } from '../types.js'

export type NativeEventType = 'input' | 'change'

/**
 * Fires `input` or `change` from a control's root, as a native control would. Listeners and form libraries read `name`,
 * `value` and so on from `event.target`, so `properties` are first defined on the root.
 */
export function fireNativeEvents(root: HTMLElement, types: NativeEventType[], properties: Props) {
  for (const [name, value] of Object.entries(properties))
    Object.defineProperty(root, name, { value, configurable: true, writable: true })
  dispatchNativeEvents(root, types)
}

export function dispatchNativeEvents(element: HTMLElement, types: NativeEventType[]) {
  for (const type of types)
    element.dispatchEvent(new (windowOf(element).Event)(type, { bubbles: true, composed: type === 'input' }))
}

export const stopPropagation = (event: Event) => event.stopPropagation()

/** Props that stop the events of an input inside a control, because the control's root fires its own. */
export const STOP_NATIVE_EVENTS = { onInput: stopPropagation, onChange: stopPropagation }

/** Whether focus is leaving the listening element altogether, rather than moving between its descendants. */
export const isLeaving = ({ currentTarget, relatedTarget }: FocusEvent) =>
  !(currentTarget as Element).contains(relatedTarget as Node | null)

/** Creates a `focusout` listener that fires `blur` on a control's root when focus leaves its inputs and its popup. */
export const createHandleFocusout = (control?: { holdsFocus?: boolean }) => (event: FocusEvent) => {
  const root = event.currentTarget as HTMLElement
  if (event.target !== root && isLeaving(event) && !control?.holdsFocus)
    root.dispatchEvent(new (windowOf(root).FocusEvent)('blur', { relatedTarget: event.relatedTarget }))
}
