import { shallowReactive } from 'vue'
import { directionOf, isVisible } from '../dom/elements.js'
import { consume } from '../dom/events.js'
import { focusedNear } from '../dom/focus.js'
import type { Move } from '../navigation/layout.types.js'
import { lineLayout, type LineOptions } from '../navigation/lineLayout.js'
import { makeMove, moveFor } from '../navigation/navigate.js'
import { filterOrder, type Order } from '../navigation/order.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Mounting } from '../reactivity/Mounting.js'
import type { Props } from '../types.js'
import { elementOrder } from './elementOrder.js'
import { Registry } from './Registry.js'
import { TabStopObserver } from './TabStopObserver.js'

export interface RovingOptions<Member> {
  mounting: Mounting
  getRoot(): HTMLElement | undefined
  canFocus(member: Member): boolean
  /** Whether Tab enters the group at this member. If no member is, Tab enters where focus last was, or at the first. */
  isEntry?(member: Member): boolean
  /** Called after members have been added, removed or rendered again. */
  onUpdate?(members: Member[]): void
}

export interface RovingKeys {
  orientation: LineOptions['orientation']
  /** Whether the arrow keys wrap from one end to the other. By default they do. */
  loopFocus?: boolean
  /** The move to make, in place of the one that the key usually makes. */
  move?: Move
}

/** Elements that share one roving tab stop, and that arrow keys move between. A move renders two members. */
export class RovingGroup<Member extends object> {
  private readonly registry = new Registry<Member>((member) => this.keepFocusInGroup(member))
  /** Holds one member at most. It is a set so that each member depends on its own key alone. */
  private readonly stops = shallowReactive(new Set<Member>())
  private readonly order: Order<Member>
  private readonly stopObserver = new TabStopObserver(() => this.update())
  private lastFocused?: Member

  constructor(private readonly options: RovingOptions<Member>) {
    this.order = filterOrder(elementOrder(this.registry, options.getRoot), this.isUsable)
  }

  /** Makes a new member the tab stop if there is none yet. A server renders each member before it sees the next. */
  offer(member: Member) {
    if (!this.stops.size && this.options.canFocus(member)) this.stops.add(member)
  }

  /** The element that Tab lands on. */
  get entry() {
    const [stop] = this.stops
    return stop && this.registry.elementOf(stop)
  }

  elementOf(member: Member) {
    return this.registry.elementOf(member)
  }

  /** Handles a key that was pressed on a member. Returns the member that took focus, if focus moved. */
  navigate(event: KeyboardEvent, { orientation, loopFocus, move }: RovingKeys) {
    const current = this.registry.keyOf(event.target!)
    if (!current) return
    const layout = lineLayout(this.order, { orientation, dir: directionOf(this.options.getRoot()!) })
    move ??= moveFor(event, layout.keyMap)
    if (!move) return
    consume(event)

    let focused: Member | undefined
    const moveTo = (target: Member | undefined) => {
      if (target !== current) this.elementOf((focused = target!))!.focus()
    }
    makeMove({ layout, edge: (loopFocus ?? true) ? 'wrap' : 'stop', current, moveTo }, move)
    return focused
  }

  memberProps(member: Member): Props {
    const update = () => this.options.mounting.after(this.update)
    const own = {
      ref: this.registry.refFor(member),
      tabindex: this.stops.has(member) ? 0 : -1,
      onFocus: () => {
        this.lastFocused = member
        this.update()
      },
      onBlur: update,
    }
    // Any change that can move the tab stop also renders a member, and Vue then calls this ref.
    return mergeInto(own, { ref: update })
  }

  /** A member may be rendered as a component that adds `disabled` by itself. */
  private readonly isUsable = (member: Member) =>
    this.options.canFocus(member) && !this.elementOf(member)!.hasAttribute('disabled')

  /** When the focused member is removed, a neighbour takes focus. */
  private keepFocusInGroup(member: Member) {
    const element = this.elementOf(member)!
    if (focusedNear(element) !== element) return
    const neighbours = [this.order.next(member, 1), this.order.next(member, -1)]
    this.options.mounting.after(() => {
      const next = neighbours.find((each) => each && this.elementOf(each)) ?? this.order.next(undefined, -1)
      const target = next && this.elementOf(next)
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
    const last = usable.find((member) => member === this.lastFocused)
    if (last && elementOf(last).matches(':focus')) return last
    const wanted = usable.find((member) => this.options.isEntry?.(member)) ?? last
    if (wanted && isVisible(elementOf(wanted))) return wanted
    // While the whole group is hidden, the order has no members.
    return this.order.next(undefined, 1) ?? wanted ?? usable[0]
  }
}
