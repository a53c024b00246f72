import type { HighlightCause } from '../../src/collection/Highlight.js'
import type { Triggers } from '../../src/popup/Trigger.js'
import type { Item } from './Item.js'
import type { Menu, SubmenuHost } from './Menu.js'

/** Each submenu, by its triggers. */
const submenus = new WeakMap<Triggers, Menu>()

const submenuOf = (item: Item | undefined) => item?.trigger && submenus.get(item.trigger.triggers)

/** Lets the items of a submenu's parent open it. An app with no submenus does not bundle this file. */
export function joinParent(submenu: Menu, parent: Menu) {
  submenus.set(submenu.popup.triggers, submenu)
  parent.submenus ??= new Submenus(parent)
}

class Submenus implements SubmenuHost {
  /** The item that the pointer is on. */
  private hovered?: Item
  /** A hover that is put off, because the pointer may only be passing on its way to the open submenu. */
  private deferred?: () => void

  constructor(private readonly menu: Menu) {}

  cross(event: KeyboardEvent, isInward: boolean) {
    const { content, child } = this.menu
    if (!isInward) {
      // A hovered submenu is open while focus is still here.
      child?.popup.close('list-navigation', event)
      return !!child
    }

    const item = content.current
    const submenu = submenuOf(item)
    submenu?.popup.request(true, { reason: 'list-navigation', event, trigger: item!.trigger, entry: 'first' })
    return !!submenu
  }

  /** A move by keyboard closes the open submenu at once. After a pointer move, the submenu waits for its `closeDelay`. */
  beforeMove(from: Item | undefined, to: Item | undefined, { reason, event }: HighlightCause) {
    const { child } = this.menu
    submenuOf(from)?.popup.timer.clear()
    if (reason !== 'pointer' && child !== submenuOf(to)) child?.popup.close('list-navigation', event)
  }

  hover(item: Item | undefined, event: PointerEvent) {
    const { content, child, highlightsOnHover } = this.menu
    const mustWait = child?.hover.isTravelling && event.type !== 'pointerleave'
    this.deferred = mustWait ? () => this.hover(item, event) : undefined
    if (mustWait) return

    const isNew = item !== (highlightsOnHover ? content.current : this.hovered)
    if (item !== this.hovered) submenuOf(this.hovered)?.popup.timer.clear()
    this.hovered = item
    // The trigger of an open submenu stays highlighted until another item takes over.
    if (highlightsOnHover && (item || (isNew && !child))) content.pointAt(item, event)

    const submenu = submenuOf(item)
    if (!submenu) return
    if (isNew && submenu.opensOnHover(item!.trigger!)) submenu.hover.arrive(item!.trigger!, event)
    submenu.hover.lastMove = event
    // The pointer is back on the submenu's trigger, so no item of the submenu is under the pointer.
    if (submenu.popup.open && submenu.highlightsOnHover)
      submenu.content.highlight(undefined, { reason: 'pointer', event })
  }

  afterChildClose() {
    if (this.menu.popup.open) this.deferred?.()
  }
}
