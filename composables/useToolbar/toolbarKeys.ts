import { moveFor } from '../../src/navigation/arrowKeys.js'
import type { Move } from '../../src/navigation/order.js'
import { directionOf, isField } from '../../src/dom/elements.js'
import { isComposing, isTab } from '../../src/dom/events.js'
import type { ToolbarItem, ToolbarModel } from './ToolbarModel.js'

/** A field keeps the keys that it has a use for. Left and Right leave it from the ends of its text, whichever way the toolbar lies. */
function moveFromField({ orientation }: ToolbarModel, event: KeyboardEvent): Move | undefined {
  const field = event.target as HTMLInputElement
  const { selectionStart: start, selectionEnd: end, value } = field
  const hasCaret = typeof start === 'number'
  if (!event.key.startsWith('Arrow') || event.shiftKey || isComposing(event) || event.defaultPrevented) return

  const along = moveFor(event, 'horizontal', directionOf(field))
  if (!along) return hasCaret && field.localName === 'input' ? moveFor(event, orientation, 'ltr') : undefined
  if (!hasCaret) return field.matches('select,input:not([type=range])') ? along : undefined
  return start === end && start === (along === 'next' ? value.length : 0) ? along : undefined
}

function navigate(toolbar: ToolbarModel, event: KeyboardEvent, isFromField: boolean) {
  const { roving, orientation, options, element } = toolbar
  const move = isFromField
    ? moveFromField(toolbar, event)
    : moveFor(event, orientation, directionOf(element!))
  const target = roving.navigate(event, move, options.loopFocus ?? true)
  // As Tab would.
  if (target) (roving.elementOf(target) as Partial<HTMLInputElement>).select?.()
}

export const createHandleKeydown = (toolbar: ToolbarModel) => (event: KeyboardEvent) =>
  navigate(toolbar, event, !!isField(event.target as HTMLElement))

/**
 * An item may be another family's trigger, whose listeners run after this one. It must not open on the Up and Down of a
 * vertical toolbar, nor answer any key while the item is disabled.
 */
export const createHandleItemKeydown =
  ({ area, disabled }: ToolbarItem) =>
  (event: KeyboardEvent) => {
    const { toolbar } = area
    const goesFirst =
      disabled || (toolbar.orientation === 'vertical' && !isField(event.target as HTMLElement))
    if (!goesFirst || event.defaultPrevented) return
    navigate(toolbar, event, false)
    if (event.defaultPrevented || (disabled && !isTab(event) && event.key !== 'Escape'))
      event.preventBaseUIHandler()
  }
