import type { PropType } from 'vue'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import type { OffsetFunction, PositionOptions } from '../../src/anchor/anchor.types.js'
import type { HoverDelayOptions, HoverTriggerOptions, PopupOptions } from '../../src/popup/popup.types.js'
import { BOOLEAN, type PropDeclarations } from '../../src/render/definePart.js'

export const rootDeclarations: PropDeclarations<PopupOptions & { handle?: unknown }> = {
  open: BOOLEAN,
  defaultOpen: BOOLEAN,
  animated: BOOLEAN,
  disabled: BOOLEAN,
  handle: null,
}

export const delayDeclarations: PropDeclarations<HoverDelayOptions> = { delay: Number, closeDelay: Number }

export const hoverDeclarations: PropDeclarations<HoverTriggerOptions> = {
  openOnHover: BOOLEAN,
  delay: Number,
  closeDelay: Number,
}

export const OFFSET = [Number, Function] as PropType<number | OffsetFunction>

export const placementDeclarations: PropDeclarations<Omit<PositionOptions, 'container' | 'keepMounted'>> = {
  side: null,
  align: null,
  sideOffset: OFFSET,
  alignOffset: OFFSET,
  anchor: null,
  arrowPadding: Number,
  collisionAvoidance: null,
  collisionBoundary: null,
  collisionPadding: null,
  sticky: BOOLEAN,
  hideWhenDetached: BOOLEAN,
  disableAnchorTracking: BOOLEAN,
  positionMethod: null,
}

export const positionerDeclarations: PropDeclarations<PositionOptions> = /* @__PURE__ */ Object.assign(
  { container: null, keepMounted: BOOLEAN },
  placementDeclarations,
)

export const focusDeclarations: PropDeclarations<DialogFocusOptions> = {
  initialFocus: null,
  finalFocus: null,
}
