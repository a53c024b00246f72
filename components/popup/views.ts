import { toRaw } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { findConfig } from '../../src/config/findConfig.js'
import { toContainer } from '../../src/dom/toElement.js'
import {
  anchoredState,
  containerOf,
  positionerProps,
  type AnchoredWidget,
} from '../../src/popup/anchored/anchoredProps.js'
import { arrowProps } from '../../src/popup/anchored/arrowProps.js'
import { backdropProps } from '../../src/popup/slotProps.js'
import type { PartContext } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'
import { whenRootActive } from './attachToHandle.js'
import type { ArrowProps, BackdropProps } from './parts.types.js'
import { portal } from './portal.js'

export function positionerView(widget: AnchoredWidget, props: PositionOptions, context: PartContext) {
  const { popup, anchoring } = widget
  const config = findConfig()
  whenRootActive(() => {
    anchoring.part = props
    anchoring.config = config
  })
  return {
    state: anchoredState(widget),
    props: (external: Props) => positionerProps(widget, external),
    place: portal(popup, context, {
      slot: 'positioner',
      // `toRaw` keeps a closed positioner from tracking its props. New props render the part again anyway.
      isKept: () => widget.isKept || (toRaw(props).keepMounted ?? anchoring.parameters?.keepMounted),
      getContainer: () => containerOf(widget),
    }),
  }
}

export function backdropView(widget: AnchoredWidget, props: BackdropProps, context: PartContext) {
  return {
    state: anchoredState(widget),
    props: (external: Props) => backdropProps(widget, widget.blocksPointer, external),
    place: portal(widget.popup, context, {
      slot: 'backdrop',
      isKept: () => props.keepMounted,
      getContainer: () => toContainer(props.container) ?? containerOf(widget),
    }),
  }
}

export function arrowView(widget: AnchoredWidget, props: ArrowProps) {
  return {
    state: anchoredState(widget),
    props: (external: Props) =>
      arrowProps(widget, { ...external, hideWhenUncentered: props.hideWhenUncentered }),
  }
}
