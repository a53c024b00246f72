import { computed, onScopeDispose, shallowRef } from 'vue'
import { Registry } from '../collection/Registry.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Mounting } from '../reactivity/Mounting.js'
import type { Props } from '../types.js'

/**
 * The ids of the elements of one kind that another refers to, such as a control's descriptions. A server renders the
 * referrer before it knows what follows, so until all is in the page there is taken to be one, with the first id.
 */
export class LinkedIds {
  private readonly registry = new Registry<string>()
  private readonly isKnown = shallowRef(false)
  private readonly taken = new Set<number>()

  /** So that a referrer renders again only if what was taken to be there is not. */
  private readonly current = computed(() =>
    this.isKnown.value ? this.registry.track().keys().join(' ') || undefined : this.expected,
  )

  constructor(
    readonly first: string,
    private readonly mounting: Mounting,
    private readonly isExpected: (isClaimed: boolean) => boolean = () => true,
  ) {
    if (!mounting.isOnServer) mounting.after(() => (this.isKnown.value = true))
  }

  /** As an ARIA attribute lists them. */
  get value() {
    const { isOnServer, isHydrating } = this.mounting
    return isOnServer || (isHydrating && !this.isKnown.value) ? this.expected : this.current.value
  }

  private get expected() {
    return this.isExpected(this.taken.size > 0) ? this.first : undefined
  }

  /** An id that is the caller's until its scope ends. */
  claim() {
    let count = 1
    while (this.taken.has(count)) count++
    this.taken.add(count)
    onScopeDispose(() => this.taken.delete(count), true)
    return count > 1 ? `${this.first}-${count}` : this.first
  }

  refFor(id: string) {
    return this.registry.refFor(id)
  }

  /** Completes the props of one of the elements, which keeps any id that the user gave it. */
  link(props: Props, id = this.first) {
    props.id ??= id
    return mergeInto(props, { ref: this.refFor(props.id as string) })
  }
}
