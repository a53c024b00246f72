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

/** How far the component that is being set up has come on its way into the page. */
export class Mounting {
  readonly isOnServer = hasInjectionContext() && !!inject(ssrContextKey, null)
  /** Whether it is taking over a server's elements, and has not finished. */
  isHydrating = false
  private readonly hasHydrated?: ShallowRef<boolean>
  private waiting?: Set<() => void>

  constructor() {
    const instance = getCurrentInstance()
    if (!instance || instance.isMounted) return
    this.isHydrating = !!instance.vnode?.el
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

  /** Runs a callback, once, when what is being rendered is in the page. A ref is called before that. */
  after(callback: () => void) {
    if (this.waiting) this.waiting.add(callback)
    else queuePostFlushCb(callback)
  }
}
