import { computed, shallowReactive } from 'vue'
import { toContainer } from '../../src/dom/toElement.js'
import { type Host } from '../../src/layers/findPageHost.js'
import { fromHandle } from '../../src/reactivity/context.js'
import { useComponentNode } from '../../src/vue/useComponentNode.js'
import { TOAST_QUEUE, ToastQueue } from '../useToastManager/ToastQueue.js'
import type { ToastSource } from '../useToastManager/useToastManager.js'
import type { ToastObject } from '../useToastManager/useToastManager.types.js'
import type { ToastItem } from './ToastItem.js'
import type { ToastProviderOptions } from './useToast.types.js'

/** How many toasts beyond the limit are rendered. The rest wait as data, which costs next to nothing. */
const RESERVE = 50

/** A provider's state: which toasts show, and what the user is doing with them. `useToast.ts` lists what it does. */
export class Toaster implements ToastSource {
  readonly queue: ToastQueue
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
  /** They outlast the list, for a render that lags behind it. */
  readonly items = new WeakMap<ToastObject, ToastItem>()
  /** The props of the viewport part, which win over `options`. */
  portalPart?: Pick<ToastProviderOptions, 'container'>
  readonly getComponentNode = useComponentNode()
  /** Whether the viewport has been put in another host in this task. A live region says nothing of what it arrives with. */
  hasJustMoved = false

  /** None before mounting, so that a page hydrates as the server rendered it. */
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
    return this.givenContainer ?? this.view.host
  }

  itemOf(toast: ToastObject | undefined, user: string) {
    // It may be a copy, or a proxy of the user's own.
    const item = toast && (this.items.get(toast) ?? this.items.get(this.queue.get(toast.id)!))
    if (item) return item
    throw new Error(`[Plinth] ${user} needs a \`toast\` from the \`toasts\` of its own provider.`)
  }
}
