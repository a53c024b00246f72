import { toElement } from '../../src/dom/toElement.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { peek } from '../../src/reactivity/effects.js'
import type { Props, RefTarget } from '../../src/types.js'
import { attributesOf } from './attributes.js'
import { handleEscape } from './dismissal.js'
import type { Popup, Slot } from './Popup.js'

export function slotProps(popup: Popup, slot: Slot, own: Props, external: Props) {
  const ref = (target: RefTarget) => (popup.view[slot] = toElement(target))
  return mergeInto({ ...peek(() => attributesOf(popup, slot)), ...own, ref }, external)
}

/** The attribute alone would lose to any class that sets `display`. */
const hiddenUnless = (shown: boolean, style: Props) => ({
  hidden: flag(!shown),
  style: shown ? style : { ...style, display: 'none' },
})

export function positionerProps(popup: Popup, external: Props) {
  const style: Props = {
    position: popup.positioning('positionMethod') ?? 'absolute',
    inset: '0 auto auto 0',
    // It stays usable on a page that a modal has locked.
    pointerEvents: 'auto',
  }
  // Open on the server, it has no place until the page has hydrated.
  if (!popup.showing.value) style.opacity = 0
  return slotProps(popup, 'positioner', hiddenUnless(popup.mounted, style), external)
}

export function popupProps(popup: Popup, external: Props) {
  const onKeydown = (event: KeyboardEvent) => popup.open && handleEscape(event, popup.surface!.ownerDocument)
  return slotProps(popup, 'popup', { onKeydown }, external)
}

export function backdropProps(popup: Popup, external: Props) {
  // Under a hovered popup, a backdrop that took the pointer would take it off the trigger.
  const style = { pointerEvents: popup.open && popup.takesPresses ? 'auto' : 'none' }
  return slotProps(
    popup,
    'backdrop',
    { role: 'presentation', ...hiddenUnless(popup.mounted, style) },
    external,
  )
}
