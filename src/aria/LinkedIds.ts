import { computed, onScopeDispose, shallowRef } from 'vue'
import { Registry } from '../collection/Registry.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Mounting } from '../reactivity/Mounting.js'
import type { Props } from '../types.js'
import { joinIds } from './links.js'

/**
 * The ids of the targets of a rendered link, such as the descriptions of a control.
 *
 * The control may be rendered before its targets, and a server cannot go back to correct it. So until everything is
 * mounted, the link assumes that there is one target, with `firstId`. `isExpected` can turn that assumption off.
 */
export class LinkedIds {
  private readonly registry = new Registry<string>()
  private readonly isMounted = shallowRef(false)
  private readonly claimedNumbers = new Set<number>()

  /** A computed, so that mounting renders the control again only if the assumption was wrong. */
  private readonly current = computed(() =>
    this.isMounted.value ? joinIds(this.registry.track().keys()) : this.expected,
  )

  constructor(
    readonly firstId: string,
    private readonly mounting: Mounting,
    private readonly isExpected: (isClaimed: boolean) => boolean = () => true,
  ) {
    if (!mounting.isOnServer) mounting.after(() => (this.isMounted.value = true))
  }

  /** The ids, separated by spaces. */
  get value() {
    const { isOnServer, isHydrating } = this.mounting
    return isOnServer || (isHydrating && !this.isMounted.value) ? this.expected : this.current.value
  }

  get elements() {
    return this.registry.track().elements()
  }

  private get expected() {
    return this.isExpected(this.claimedNumbers.size > 0) ? this.firstId : undefined
  }

  /** Reserves an id for one target, until the caller's scope ends. */
  claim() {
    let count = 1
    while (this.claimedNumbers.has(count)) count++
    this.claimedNumbers.add(count)
    onScopeDispose(() => this.claimedNumbers.delete(count), true)
    return count > 1 ? `${this.firstId}-${count}` : this.firstId
  }

  refFor(id: string) {
    return this.registry.refFor(id)
  }

  /** Adds an id and a ref to a target's finished props. If the user gave the target an id, that one is used. */
  link(props: Props, id = this.firstId) {
    props.id ??= id
    return mergeInto(props, { ref: this.refFor(props.id as string) })
  }
}
