import { onScopeDispose, shallowReactive, toRaw, watch } from 'vue'
import { peek } from '../reactivity/effects.js'
import type { Mounting } from '../reactivity/Mounting.js'
import { Presence, type TransitionStatus } from './Presence.js'

export interface PresencesOptions {
  mounting: Mounting
  /** The keys of those that are open. */
  getOpen(): readonly unknown[]
  elementOf(key: unknown): HTMLElement | undefined
  /** Whether an element is that of any key. */
  isInUse(element: HTMLElement): boolean
  /** One is about to close, and nothing shows that yet. */
  beforeClose(key: unknown): void
  /** Runs in a scope that lasts for one showing. */
  whileShowing(key: unknown): void
  /** One's entry has played out. */
  onEntered?(key: unknown): void
}

/** The entries and exits of many things. One watcher serves them all, and a change renders only those that it concerns. */
export class Presences {
  private readonly open = shallowReactive(new Set<unknown>())
  private readonly shown = shallowReactive(new Map<unknown, Presence>())
  /** Those that are open without having made an entry: from the start, or because `skipEntry` said so. */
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

  /** Whether it is open, or still animating out. */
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

  /** Says whether one that is about to open is to be there at once. */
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
    // By then, one that was opened and closed again in one tick is no longer among them.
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
      // An element that goes on to show another key makes no exit.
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
