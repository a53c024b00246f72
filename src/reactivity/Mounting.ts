import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  onMounted,
  queuePostFlushCb,
  ssrContextKey,
} from 'vue'

/** How far the component that is being set up has come on its way into the page. */
export class Mounting {
  readonly isOnServer = hasInjectionContext() && !!inject(ssrContextKey, null)
  /** Whether it is taking over a server's elements, and has not finished. */
  isHydrating = false
  private waiting?: Set<() => void>

  constructor() {
    const instance = getCurrentInstance()
    if (!instance || instance.isMounted) return
    this.isHydrating = !!instance.vnode?.el
    const waiting = (this.waiting = new Set())
    onMounted(() => {
      this.waiting = undefined
      this.isHydrating = false
      for (const callback of waiting) callback()
    })
  }

  /** Runs a callback, once, when what is being rendered is in the page. A ref is called before that. */
  after(callback: () => void) {
    if (this.waiting) this.waiting.add(callback)
    else queuePostFlushCb(callback)
  }
}
