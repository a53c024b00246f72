import { shallowReactive } from 'vue'
import { isVisible } from '../dom/elements.js'
import { consume } from '../dom/events.js'
import { focusedNear } from '../dom/focus.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Mounting } from '../reactivity/Mounting.js'
import type { Props } from '../types.js'
import { elementOrder } from './elementOrder.js'
import { findTarget, type Move, type Order } from '../navigation/order.js'
import { Registry } from './Registry.js'
import { TabStopObserver } from './TabStopObserver.js'

export interface RovingOptions<Member> {
  mounting: Mounting
  getRoot(): HTMLElement | undefined
  canFocus(member: Member): boolean
  /** Whether Tab enters at this member. If it is none, Tab enters where focus last was, or at the first. */
  isEntry?(member: Member): boolean
  /** Its members, or their props, have changed. */
  onUpdate?(members: Member[]): void
}

/** Elements that share one tab stop, and that arrow keys move between. A move renders two of them. */
export class RovingGroup<Member extends object> {
  private readonly registry = new Registry<Member>((member) => this.handOnFocus(member))
  /** It holds one at most. Each member depends on its own key alone. */
  private readonly stops = shallowReactive(new Set<Member>())
  private readonly order: Order<Member>
  private readonly stopObserver = new TabStopObserver(() => this.update())
  private last?: Member

  constructor(private readonly options: RovingOptions<Member>) {
    const all = elementOrder(this.registry, options.getRoot)
    this.order = {
      label: all.label,
      next: (from, step) => {
        do from = all.next(from, step)
        while (from && !this.isUsable(from))
        return from
      },
    }
  }

  /** Makes a new member the stop if there is none, as a server cannot wait to see them all. */
  offer(member: Member) {
    if (!this.stops.size && this.options.canFocus(member)) this.stops.add(member)
  }

  get entry() {
    const [stop] = this.stops
    return stop && this.registry.elementOf(stop)
  }

  elementOf(member: Member) {
    return this.registry.elementOf(member)
  }

  /** Moves focus for a key that was pressed on a member, and returns the member that it went to. */
  navigate(event: KeyboardEvent, move: Move | undefined, loop: boolean) {
    const from = this.registry.keyOf(event.target!)
    if (!from || !move || move.startsWith('page')) return
    consume(event)
    const target = findTarget(this.order, from, move, loop)
    if (!target || target === from) return
    this.registry.elementOf(target)!.focus()
    return target
  }

  memberProps(member: Member): Props {
    const update = () => this.options.mounting.after(this.update)
    const own = {
      ref: this.registry.refFor(member),
      tabindex: this.stops.has(member) ? 0 : -1,
      onFocus: () => {
        this.last = member
        this.update()
      },
      onBlur: update,
    }
    // Whatever may move the stop also renders a member.
    return mergeInto(own, { ref: update })
  }

  /** The component that a member is rendered as may have disabled it. */
  private readonly isUsable = (member: Member) =>
    this.options.canFocus(member) && !this.elementOf(member)!.hasAttribute('disabled')

  private handOnFocus(member: Member) {
    const element = this.elementOf(member)!
    if (focusedNear(element) !== element) return
    const neighbours = [this.order.next(member, 1), this.order.next(member, -1)]
    this.options.mounting.after(() => {
      const nextFocusTarget =
        neighbours.find((each) => each && this.elementOf(each)) ?? this.order.next(undefined, -1)
      const target = nextFocusTarget && this.elementOf(nextFocusTarget)
      if (target && !focusedNear(target)) target.focus()
    })
  }

  private readonly update = () => {
    const members = this.registry.keys()
    const stop = this.findStop(members.filter(this.isUsable))
    for (const member of this.stops) if (member !== stop) this.stops.delete(member)
    if (stop) this.stops.add(stop)
    this.stopObserver.watch(this.entry, this.options.getRoot())
    this.options.onUpdate?.(members)
  }

  private findStop(usable: Member[]) {
    const elementOf = (member: Member) => this.registry.elementOf(member)!
    const last = usable.find((member) => member === this.last)
    if (last && elementOf(last).matches(':focus')) return last
    const wanted = usable.find((member) => this.options.isEntry?.(member)) ?? last
    if (wanted && isVisible(elementOf(wanted))) return wanted
    // While the whole group is hidden, nothing in it is visible.
    return this.order.next(undefined, 1) ?? wanted ?? usable[0]
  }
}
