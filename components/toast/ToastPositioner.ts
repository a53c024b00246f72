import { toastPositionerProps, useToastAnchor } from '../../composables/useToast/anchoredToast.js'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { anchoredState } from '../../src/popup/anchored/anchoredProps.js'
import type { PositionerState } from '../../src/popup/popup.types.js'
import { during } from '../../src/reactivity/effects.js'
import { definePart } from '../../src/render/definePart.js'
import { placementDeclarations } from '../popup/declarations.js'
import { provideToast, type ToastProp } from './context.js'

export type ToastPositionerProps = ToastProp & Omit<PositionOptions, 'container' | 'keepMounted'>

/**
 * Wraps a `ToastRoot` and positions it at an anchor. Props set here override the toast's `positionerProps`.
 * @defaults side='top'
 * @attributes data-side data-align data-anchor-hidden
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const ToastPositioner = definePart<ToastPositionerProps, PositionerState>({
  name: 'ToastPositioner',
  tag: 'div',
  isContainer: true,
  props: { ...placementDeclarations, toast: null },
  setup(props) {
    const { toaster, getItem } = provideToast(props)
    during(
      getItem,
      (item) => {
        item.anchoring.part = props
        useToastAnchor(toaster, item)
      },
      'sync',
    )
    return {
      get state() {
        return anchoredState(getItem())
      },
      props: (external) => toastPositionerProps(getItem(), external),
    }
  },
})
