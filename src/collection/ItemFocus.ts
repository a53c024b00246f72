import { targetOf } from '../dom/events.js'
import { focus } from '../dom/focus.js'
import { revealWithin } from '../dom/scrolling.js'
import { watchForLoss } from '../layers/lostFocus.js'
import type { Props } from '../types.js'
import type { ItemList } from './ItemList.js'

/** Focus in a list that stands in the page, and whose items take real focus. */
export class ItemFocus {
  /** True from a `mousedown` until the `focus` event that it causes. */
  private isPressed = false

  /** `getEntry` returns the key of the item that takes focus when the root gets it. */
  constructor(
    private readonly list: ItemList,
    private readonly getEntry: () => unknown,
  ) {}

  /** The listeners of the list's root. */
  get props(): Props {
    return {
      onMousedown: (event: MouseEvent) => this.notePress(event),
      onFocus: (event: FocusEvent) => this.enter(event),
      onFocusin: (event: FocusEvent) => this.follow(event),
    }
  }

  /** Scrolls the list to an item. The page does not scroll, and focus does not move. */
  show(key: unknown) {
    const { list } = this
    const { root, virtual } = list
    if (!root || key === undefined) return
    const element = list.elementOf(key)
    if (virtual.value) virtual.value.reveal(key, root)
    else if (element) revealWithin(element, root)
  }

  private notePress(event: MouseEvent) {
    // Shift-click would select text, and would move the highlight from where the range starts.
    if (event.shiftKey && !targetOf(event).matches('input,textarea')) event.preventDefault()
    this.isPressed = true
    setTimeout(() => (this.isPressed = false))
  }

  /** After a press on the scrollbar or between the items, the list must not scroll. */
  private enter(event: FocusEvent) {
    const key = this.getEntry()
    if (key !== undefined) this.list.moveTo(key, { reason: this.isPressed ? 'pointer' : 'keyboard', event })
  }

  private follow(event: FocusEvent) {
    const key = this.list.registry.keyOn(event)
    if (key === undefined) return
    this.list.highlight.set(key)
    watchForLoss(targetOf(event), () => this.recover())
  }

  /** The focused item, or a control in it, was removed or moved. */
  private recover() {
    const { list } = this
    if (list.highlight.gap) list.highlight.set(list.targetOf('next'))
    focus(list.highlightedElement ?? list.root)
  }
}
