import { pointerTypeOf, type PointerType } from '../dom/events.js'

/** A widget that remembers how the user last worked it. */
export interface LastInput {
  /** The kind of pointer last used on the widget, or `undefined` after a key. */
  pointerType?: PointerType
}

export const createHandlePointerdown = (input: LastInput) => (event: PointerEvent) => {
  input.pointerType = pointerTypeOf(event)
}
