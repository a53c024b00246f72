import { windowOf } from '../dom/elements.js'
import type { Props } from '../types.js'

export type NativeEventType = 'input' | 'change'

/**
 * Has a control's root fire what a native control would. Listeners read `name`, `value` and the like from an event's
 * target, and form libraries store that value, so the root is given them as `properties`.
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

/** For an input inside a control, whose root speaks for it. */
export const SILENT = { onInput: stopPropagation, onChange: stopPropagation }

/** Whether focus is going out of the element that listens, and not from one of its parts to another. */
export const isLeaving = ({ currentTarget, relatedTarget }: FocusEvent) =>
  !(currentTarget as Element).contains(relatedTarget as Node | null)

/** The `focusout` listener that gives a root of several inputs a `blur` of its own. */
export const createHandleFocusout = () => (event: FocusEvent) => {
  const root = event.currentTarget as HTMLElement
  if (event.target !== root && isLeaving(event))
    root.dispatchEvent(new (windowOf(root).FocusEvent)('blur', { relatedTarget: event.relatedTarget }))
}
