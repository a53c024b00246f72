import { onScopeDispose, toValue } from 'vue'
import { openAfterDelay } from '../popup/hoverIntent.js'
import { isWithin } from '../popup/openPopups.js'
import type { Item } from './Item.js'
import type { Menu, Owner } from './Menu.js'
import { takeTurn } from './takeTurn.js'

/** What a menu does for the submenus in it. The first submenu trigger brings it, so other menus carry none of it. */
export class Submenus implements Owner {
  /** The submenu that is open. */
  child?: Menu
  readonly placement = { side: 'inline-end', align: 'start', overlap: true } as const
  /** A hover that waits, because the pointer may only be passing on its way to the open submenu. */
  private deferred?: () => void

  constructor(private readonly menu: Menu) {}

  whileOpen(submenu: Menu) {
    takeTurn(submenu, this)
    onScopeDispose(() => this.menu.open && this.deferred?.())
  }

  closesOnLeave(submenu: Menu, path: EventTarget[], visited: boolean) {
    return isWithin(this.menu.root, path) || (submenu.hovered && !visited)
  }

  afterEscape(submenu: Menu, event: KeyboardEvent) {
    if (toValue(submenu.options.closeParentOnEsc) ?? true) this.menu.escape(event)
  }

  /** An arrow key across the menu's axis, which a submenu had no use for. */
  leave(submenu: Menu, event: KeyboardEvent, isInward: boolean) {
    if (isInward) this.menu.owner?.leave(this.menu, event, true)
    else submenu.request(false, { reason: 'list-navigation', event })
  }

  /** The same key in the menu itself. Tells whether it opened or closed a submenu. */
  cross(event: KeyboardEvent, isInward: boolean) {
    const trigger = this.menu.items.current.value?.trigger
    // A hovered submenu is open while focus is still here.
    const submenu = isInward ? trigger?.popup : this.child
    submenu?.request(isInward, {
      reason: 'list-navigation',
      event,
      trigger: isInward ? trigger : undefined,
      entry: 'first',
    })
    return !!submenu
  }

  /** The highlight is moving. The pointer closes submenus by itself, after their `closeDelay`. */
  follow(from: Item | undefined, to: Item | undefined, byPointer: boolean, event?: Event) {
    if (from === to) return
    from?.trigger?.popup.timer.clear()
    if (!byPointer && this.child !== to?.trigger?.popup)
      this.child?.request(false, { reason: 'list-navigation', event })
  }

  hover(item: Item | undefined, event: PointerEvent) {
    const isWaiting = this.child?.travelling && event.type !== 'pointerleave'
    this.deferred = isWaiting ? () => this.hover(item, event) : undefined
    if (isWaiting) return

    const { items } = this.menu
    const isNew = item !== items.current.value
    // The trigger of an open submenu stays highlighted until another item takes over.
    if (item || (isNew && !this.child)) items.highlight(item, 'pointer', event)

    const submenu = item?.trigger?.popup as Menu | undefined
    if (!submenu) return
    if (isNew && submenu.opensOnHover) openAfterDelay(item!.trigger!, event)
    submenu.pointer = event
    // With the pointer back on its trigger, nothing in the submenu is under it.
    if (submenu.open) submenu.items.set(undefined)
  }
}
