import { directionOf, isField } from '../../src/dom/elements.js'
import { isComposing, isTab } from '../../src/dom/events.js'
import type { Move } from '../../src/navigation/layout.types.js'
import { lineKeyMap } from '../../src/navigation/lineLayout.js'
import { moveFor } from '../../src/navigation/navigate.js'
import type { ToolbarItem, ToolbarModel } from './ToolbarModel.js'

/**
 * A field keeps the keys that it uses itself. Left and Right leave the field from the ends of its text, in a horizontal
 * toolbar and in a vertical one.
 */
function moveFromField({ orientation }: ToolbarModel, event: KeyboardEvent): Move | undefined {
  const field = event.target as HTMLInputElement
  const { selectionStart: start, selectionEnd: end, value } = field
  const hasCaret = typeof start === 'number'
  if (!event.key.startsWith('Arrow') || event.shiftKey || isComposing(event) || event.defaultPrevented) return

  const along = moveFor(event, lineKeyMap({ orientation: 'horizontal', dir: directionOf(field) }))
  const isSingleLine = hasCaret && field.localName === 'input'
  if (!along) return isSingleLine ? moveFor(event, lineKeyMap({ orientation, dir: 'ltr' })) : undefined
  if (!hasCaret) return field.matches('select,input:not([type=range])') ? along : undefined
  return start === end && start === (along === 'next' ? value.length : 0) ? along : undefined
}

function navigate(toolbar: ToolbarModel, event: KeyboardEvent, isFromField: boolean) {
  const { roving, orientation, options } = toolbar
  const move = isFromField ? moveFromField(toolbar, event) : undefined
  if (isFromField && !move) return
  const target = roving.navigate(event, { orientation, loopFocus: options.loopFocus, move })
  // Entering an input selects its text, as it does with Tab.
  if (target) (roving.elementOf(target) as Partial<HTMLInputElement>).select?.()
}

export const createHandleKeydown = (toolbar: ToolbarModel) => (event: KeyboardEvent) =>
  navigate(toolbar, event, !!isField(event.target as HTMLElement))

/**
 * An item may be another family's trigger, whose listeners run after this one. That trigger must not open on Up or Down
 * in a vertical toolbar, nor handle any key while the item is disabled.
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
