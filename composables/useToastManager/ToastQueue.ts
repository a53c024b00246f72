import { shallowReactive, shallowRef, triggerRef, type InjectionKey } from 'vue'
import { createId } from '../../src/dom/ensureId.js'
import type { ToastManager, ToastObject, ToastOptions } from './useToastManager.types.js'

export const TOAST_QUEUE: InjectionKey<ToastQueue> = Symbol()

/** All the toasts of one manager, shown or waiting. It holds only data, and has no elements or timers. */
export class ToastQueue {
  /** Oldest first. */
  private toasts: ToastObject[] = []
  private readonly byId = new Map<string, ToastObject>()
  private readonly changes = shallowRef()
  /** The toasts that a provider is showing. The provider removes each one after its exit animation. */
  readonly shown = new Set<ToastObject>()

  get(id: string) {
    return this.byId.get(id)
  }

  /** The newest `count` open toasts, plus any closing toasts that are newer than the last of those. Newest first. */
  newest(count: number) {
    void this.changes.value
    const found: ToastObject[] = []
    for (let index = this.toasts.length - 1, open = 0; index >= 0 && open < count; index--) {
      const toast = this.toasts[index]!
      found.push(toast)
      if (toast.transitionStatus !== 'ending') open++
    }
    return found
  }

  add(options: ToastOptions) {
    const id = options.id ?? createId()
    const known = this.byId.get(id)
    if (known) {
      if (known.transitionStatus === 'ending') known.transitionStatus = undefined
      this.update(id, options)
    } else if (typeof window !== 'undefined') {
      // A server ignores new toasts. Nobody would see them, and a module-level manager would keep them for the next
      // request.
      const toast = shallowReactive<ToastObject>({
        ...options,
        id,
        transitionStatus: 'starting',
        updateKey: 0,
      })
      this.byId.set(id, toast)
      this.toasts.push(toast)
      triggerRef(this.changes)
    }
    return id
  }

  update(id: string, changes: Parameters<ToastManager['update']>[1]) {
    const toast = this.byId.get(id)
    if (!toast || toast.transitionStatus === 'ending') return
    Object.assign(toast, typeof changes === 'function' ? changes({ ...toast }) : changes, {
      id,
      updateKey: toast.updateKey + 1,
    })
  }

  close(id?: string) {
    const chosen = id === undefined ? [...this.toasts] : [this.byId.get(id)]
    const closing = chosen.filter(
      (toast): toast is ToastObject => !!toast && toast.transitionStatus !== 'ending',
    )
    for (const toast of closing) toast.transitionStatus = 'ending'
    try {
      for (const toast of closing) toast.onClose?.()
    } finally {
      this.remove(closing.filter((toast) => !this.shown.has(toast)))
    }
  }

  /** Removes these closed toasts, except any that were added again after closing. */
  remove(toasts: ToastObject[]) {
    const gone = new Set(
      toasts.filter((toast) => toast.transitionStatus === 'ending' && this.byId.get(toast.id) === toast),
    )
    if (!gone.size) return
    if (gone.size > 1) this.toasts = this.toasts.filter((toast) => !gone.has(toast))
    else this.toasts.splice(this.toasts.lastIndexOf([...gone][0]!), 1)
    for (const toast of gone) this.byId.delete(toast.id)
    triggerRef(this.changes)
    for (const toast of gone) toast.onRemove?.()
  }
}
