import type { PopupOptions, PositionOptions } from '../../composables/popup/popup.types.js'
import { BOOLEAN, type PropDeclarations } from '../../src/render/definePart.js'

export const rootProps: PropDeclarations<PopupOptions & { handle?: unknown }> = {
  open: BOOLEAN,
  defaultOpen: BOOLEAN,
  animated: BOOLEAN,
  disabled: BOOLEAN,
  handle: null,
}

export const positionerProps: PropDeclarations<PositionOptions> = {
  side: null,
  align: null,
  sideOffset: Number,
  alignOffset: Number,
  anchor: null,
  arrowPadding: Number,
  collisionBoundary: null,
  collisionPadding: null,
  sticky: BOOLEAN,
  hideWhenDetached: BOOLEAN,
  positionMethod: null,
  container: null,
  keepMounted: BOOLEAN,
}
