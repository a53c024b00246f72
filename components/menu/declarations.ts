import { BOOLEAN } from '../../src/render/definePart.js'
import { rootDeclarations } from '../popup/declarations.js'

/** The props that `MenuRoot` and `ContextMenuRoot` share. */
export const menuDeclarations = {
  ...rootDeclarations,
  orientation: null,
  dir: null,
  loop: BOOLEAN,
  loopFocus: BOOLEAN,
  highlightItemOnHover: BOOLEAN,
  modal: BOOLEAN,
}
