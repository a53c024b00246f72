import { shallowRef } from 'vue'
import type { Cause } from '../reactivity/emit.js'
import { Flags } from '../reactivity/Flags.js'
import type { ChangeDetails } from '../types.js'

export type HighlightReason = 'keyboard' | 'pointer' | 'none'

export type HighlightCause = Cause<HighlightReason>

export interface HighlightDetails extends ChangeDetails<HighlightReason> {
  /** The item's index in `items`, or -1. */
  index: number
}

export interface HighlightOptions {
  /** Called before the highlight moves. It returns false to cancel the move. */
  allows?(key: unknown, cause: HighlightCause): boolean
  onChange?(cause: HighlightCause): void
}

/** Which item of a list is highlighted. A move renders two items: the old one and the new one. */
export class Highlight {
  /** Set if the highlighted item was removed: it stood after this item, or at the start. */
  gap?: { after: unknown }
  private readonly key = shallowRef<unknown>()
  /** A copy of `key` that can be read without depending on it. */
  private untrackedKey?: unknown
  /** Lets each item depend on its own key alone. */
  private readonly flags = new Flags()

  constructor(private readonly options: HighlightOptions) {}

  /** The key of the highlighted item. */
  get current() {
    return this.key.value
  }

  isOn(key: unknown) {
    return this.flags.get(key)
  }

  /** Moves the highlight without calling `allows`. */
  set(key: unknown, cause: HighlightCause = { reason: 'none' }) {
    this.gap = undefined
    if (Object.is(key, this.untrackedKey)) return
    this.flags.set(this.untrackedKey, false)
    if (key !== undefined) this.flags.set(key, true)
    this.key.value = this.untrackedKey = key
    this.options.onChange?.(cause)
  }

  /** Moves the highlight unless `allows` cancels that. Returns true if the highlight is now on `key`. */
  request(key: unknown, cause: HighlightCause) {
    if (!Object.is(key, this.untrackedKey) && this.options.allows?.(key, cause) === false) return false
    this.set(key, cause)
    return true
  }

  /** Whether the next move would start from this item. */
  restsOn(key: unknown) {
    return key === this.untrackedKey || key === this.gap?.after
  }
}
