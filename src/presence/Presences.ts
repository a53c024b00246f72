import { onScopeDispose, shallowReactive, toRaw, watch } from 'vue'
import { peek } from '../reactivity/effects.js'
import type { Mounting } from '../reactivity/Mounting.js'
import { Presence, type TransitionStatus } from './Presence.js'

export interface PresencesOptions {
  mounting: Mounting
  /** The keys of the open items. */
  getOpen(): readonly unknown[]
  elementOf(key: unknown): HTMLElement | undefined
  /** Whether an element belongs to any key. */
  isInUse(element: HTMLElement): boolean
  /** Called when an item is about to close, before that is rendered. */
  beforeClose(key: unknown): void
  /** Runs in a scope that lasts for one showing. */
  whileShowing(key: unknown): void
  /** Called when an item's entry animation has ended. */
  onEntered?(key: unknown): void
}

/** The presence of many items, by key. One watcher serves them all, and a change re-renders only the affected items. */
export class Presences {
  private readonly open = shallowReactive(new Set<unknown>())
  private readonly shown = shallowReactive(new Map<unknown, Presence>())
  /** The keys that open with no entry animation, because they were open from the start or `skipEntry` was called. */
  private readonly withoutEntry = new Set<unknown>()
  private isInPage = false

  constructor(private readonly options: PresencesOptions) {
    // Only a synchronous watcher also runs on a server.
    watch(
      () => options.getOpen().map(toRaw),
      (keys) => peek(() => this.update(new Set(keys))),
      { immediate: true, flush: 'sync' },
    )
    onScopeDispose(() => {
      toRaw(this.open).clear()
      for (const presence of toRaw(this.shown).values()) presence.end()
    }, true)
  }

  isOpen(key: unknown) {
    return this.open.has(key)
  }

  /** Whether an item is open, or still animating out. */
  isMounted(key: unknown) {
    return this.isOpen(key) || this.shown.has(key)
  }

  statusOf(key: unknown): TransitionStatus {
    const presence = this.shown.get(key)
    if (presence) return presence.status
    return this.isOpen(key) && this.hasEntry(key) ? 'starting' : undefined
  }

  hasEntry(key: unknown) {
    return !this.withoutEntry.has(key)
  }

  /** Sets whether an item that is about to open skips its entry animation. */
  skipEntry(key: unknown, skips = true) {
    if (skips) this.withoutEntry.add(key)
    else this.withoutEntry.delete(key)
  }

  private update(keys: Set<unknown>) {
    for (const key of this.open) {
      if (keys.has(key)) continue
      this.options.beforeClose(key)
      this.skipEntry(key, false)
      this.open.delete(key)
    }
    for (const key of keys) {
      if (!this.isInPage) this.skipEntry(key)
      this.open.add(key)
    }
    // Showings start after rendering, so an item that opens and closes within one tick gets none.
    if (!this.options.mounting.isOnServer) this.options.mounting.after(this.showOpened)
  }

  private readonly showOpened = () => {
    this.isInPage = true
    for (const key of this.open) if (!this.shown.has(key)) this.show(key)
  }

  private show(key: unknown) {
    const { open, options } = this
    const presence = new Presence({
      animated: true,
      get open() {
        return open.has(key)
      },
      get elements() {
        const element = options.elementOf(key)
        return element ? [element] : []
      },
      onComplete: (isOpen) => (isOpen ? options.onEntered?.(key) : this.shown.delete(key)),
    })
    presence.show(this.hasEntry(key), () => {
      // If the element is reused for another key, the old key has no exit animation.
      watch(
        () => options.elementOf(key),
        (now, before) => !now && before && options.isInUse(before) && presence.finishExit(),
        { flush: 'post' },
      )
      options.whileShowing(key)
    })
    this.shown.set(key, presence)
  }
}
