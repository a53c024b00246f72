import { computed, shallowReactive } from 'vue'
import { findConfig } from '../../src/config/findConfig.js'
import { toContainer } from '../../src/dom/toElement.js'
import { type Host } from '../../src/layers/findPageHost.js'
import { fromHandle } from '../../src/reactivity/context.js'
import { useComponentNode } from '../../src/vue/useComponentNode.js'
import { TOAST_QUEUE, ToastQueue } from '../useToastManager/ToastQueue.js'
import type { ToastSource } from '../useToastManager/useToastManager.js'
import type { ToastObject } from '../useToastManager/useToastManager.types.js'
import type { ToastItem } from './ToastItem.js'
import type { ToastProviderOptions } from './useToast.types.js'

/** How many toasts beyond the limit are rendered. Any further toasts are kept only as data, which is cheap. */
const RESERVE = 50

/**
 * A provider's state: which toasts show, and what the user is doing with them. Its behaviours are listed in
 * `useToast.ts`.
 */
export class Toaster implements ToastSource {
  readonly queue: ToastQueue
  /** The viewport part replaces these settings with those at its own place. */
  config = findConfig()
  readonly view = shallowReactive<{
    isMounted?: boolean
    viewport?: HTMLElement
    host?: Host
    isHovered?: boolean
    isFocused?: boolean
    isSwiping?: boolean
    /** Whether the user is in another window or tab. */
    isAway?: boolean
  }>({})
  /** An item stays here after its toast has left the list, because a late render may still ask for it. */
  readonly items = new WeakMap<ToastObject, ToastItem>()
  /** The props of the viewport part, which win over `options`. */
  portalPart?: Pick<ToastProviderOptions, 'container'>
  readonly getComponentNode = useComponentNode()
  /** Whether the user has set `aria-live` on the viewport, and so has chosen how toasts are announced. */
  hasOwnAriaLive = false

  /** Empty until mounted, so that hydration matches the server's HTML. */
  readonly toasts = computed(() => (this.view.isMounted ? this.queue.newest(this.limit + RESERVE) : []))
  readonly open = computed(() =>
    this.toasts.value.filter(({ transitionStatus }) => transitionStatus !== 'ending'),
  )

  constructor(
    readonly options: ToastProviderOptions,
    manager: object | undefined,
    user: string,
  ) {
    this.queue = manager
      ? fromHandle(manager, TOAST_QUEUE, `The \`toastManager\` of ${user}`, 'createToastManager')
      : new ToastQueue()
  }

  get limit() {
    const { limit = 3 } = this.options
    return limit >= 1 ? limit : 1
  }

  get timeout() {
    return this.options.timeout ?? 5000
  }

  get isExpanded() {
    const { isHovered, isFocused, isSwiping } = this.view
    return !!(isHovered || isFocused || isSwiping)
  }

  get isPaused() {
    return this.isExpanded || !!this.view.isAway
  }

  get givenContainer() {
    return toContainer(this.portalPart?.container) ?? toContainer(this.options.container)
  }

  get container() {
    const { host } = this.view
    return this.givenContainer ?? (host && this.config?.containerFor(host)) ?? host
  }

  itemOf(toast: ToastObject | undefined, user: string) {
    // The app may pass a copy or a proxy of the toast, so also look it up by id.
    const item = toast && (this.items.get(toast) ?? this.items.get(this.queue.get(toast.id)!))
    if (item) return item
    throw new Error(`[Plinth] ${user} needs a \`toast\` from the \`toasts\` of its own provider.`)
  }
}
