import { getCurrentInstance, toRef, type TeleportProps } from 'vue'
import type { Toaster } from '../../composables/useToast/Toaster.js'
import { toastViewportProps } from '../../composables/useToast/toastProps.js'
import type { ToastProviderOptions } from '../../composables/useToast/useToast.types.js'
import type { ToastObject } from '../../composables/useToastManager/useToastManager.types.js'
import { findConfig } from '../../src/config/findConfig.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import { teleport } from '../../src/vue/teleport.js'
import { toasterOf } from './context.js'

export type ToastViewportProps = Pick<ToastProviderOptions, 'container'>

interface ToastViewportState {
  /** Whether the toasts are hovered or focused, and their timers paused. */
  expanded: boolean
  /** The toasts to render, newest first. */
  toasts: ToastObject[]
}

const STATE = {
  expanded: ({ isExpanded }: Toaster) => isExpanded,
  toasts: ({ toasts }: Toaster) => toasts.value,
}

/**
 * The region around the toasts. It is teleported, and F6 moves focus to it. Give it an `aria-label` in your
 * language.
 * @attributes data-expanded
 * @variables --toast-frontmost-height
 */
export const ToastViewport = definePart<ToastViewportProps, ToastViewportState>({
  name: 'ToastViewport',
  tag: 'div',
  isContainer: true,
  props: { container: null },
  setup(props, { expose }) {
    const toaster = toasterOf()
    const instance = getCurrentInstance()!
    const { view } = toaster
    toaster.portalPart = props
    toaster.config = findConfig()
    // The root of this component is a Teleport, so Vue's own `$el` would be a comment.
    expose({ $el: toRef(() => view.viewport) })
    return {
      state: lazyState(toaster, STATE),
      props: (external) => toastViewportProps(toaster, external),
      place: (render) =>
        view.isMounted
          ? teleport(instance, (toaster.container ?? 'body') as TeleportProps['to'], render())
          : null,
    }
  },
})
