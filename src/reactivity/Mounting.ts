import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  onMounted,
  queuePostFlushCb,
  shallowRef,
  ssrContextKey,
  type ShallowRef,
} from 'vue'
import { hasMounted, isBeingHydrated } from '../vue/instance.js'

/** Tracks whether the current component is rendering on a server, hydrating, or mounted. */
export class Mounting {
  readonly isOnServer = hasInjectionContext() && !!inject(ssrContextKey, null)
  /** True until the component has finished hydrating server-rendered HTML. */
  isHydrating = false
  private readonly hasHydrated?: ShallowRef<boolean>
  private waiting?: Set<() => void>

  constructor() {
    const instance = getCurrentInstance()
    if (!instance || hasMounted(instance)) return
    this.isHydrating = isBeingHydrated(instance)
    if (this.isHydrating) this.hasHydrated = shallowRef(false)
    const waiting = (this.waiting = new Set())
    onMounted(() => {
      this.waiting = undefined
      this.isHydrating = false
      if (this.hasHydrated) this.hasHydrated.value = true
      for (const callback of waiting) callback()
    })
  }

  /** True on a server and during hydration. A render that reads it runs again after hydration. */
  get isStatic() {
    return this.isOnServer || this.hasHydrated?.value === false
  }

  /** Runs a callback once, when the current render is in the document. Vue calls function refs earlier than that. */
  after(callback: () => void) {
    if (this.waiting) this.waiting.add(callback)
    else queuePostFlushCb(callback)
  }
}
