import type { Selection, SelectionCause } from './Selection.js'

/** The items that a range runs over, in order. */
export interface RangeItems<Item> {
  readonly items: readonly Item[]
  indexOf(key: unknown): number | undefined
  isDisabled(key: unknown): boolean
}

interface Anchor<Item> {
  /** The key of the item that the range starts from. */
  start: unknown
  /** The key of the item that the range last reached. */
  end?: unknown
  /** What was selected apart from the range. */
  others: readonly Item[]
}

/** Selecting as in a file manager: a click sets an anchor, and Shift selects the range from that anchor. */
export class RangeSelection<Item> {
  private anchor?: Anchor<Item>

  constructor(
    private readonly selection: Selection<Item>,
    private readonly list: RangeItems<Item>,
  ) {}

  /** Selects one item and no others, and makes it the anchor. */
  selectOnly(item: Item, cause: SelectionCause) {
    if (!this.isEnabled(item)) return
    const key = this.selection.keyOf(item)
    this.anchor = { start: key, end: key, others: [] }
    this.replace([item], cause)
  }

  /** Adds or removes one item, and makes it the anchor. */
  toggle(item: Item, cause: SelectionCause) {
    const { selection } = this
    if (!this.isEnabled(item)) return
    const key = selection.keyOf(item)
    this.anchor = {
      start: key,
      end: key,
      others: selection.latest.filter((each) => selection.keyOf(each) !== key),
    }
    selection.toggle(item, cause)
  }

  /** Selects from the anchor to the item with the key `to`. Without an anchor, the range starts at `from`. */
  extend(from: unknown, to: unknown, cause: SelectionCause) {
    const { selection, list } = this
    if (!this.anchor || list.indexOf(this.anchor.start) === undefined)
      this.anchor = { start: from, others: selection.latest }
    this.anchor.end = to

    const ends = [list.indexOf(this.anchor.start)!, list.indexOf(to)!]
    const range = list.items.slice(Math.min(...ends), Math.max(...ends) + 1)
    // The items of the range before this one are in neither list, so a range that shrinks deselects them.
    const selected = this.latestKeys()
    const others = this.anchor.others.filter((item) => selected.has(selection.keyOf(item)))
    this.selectAlso(others, range, cause)
  }

  /** Shift with an arrow key continues the last range only if the highlight is still where that range ended. */
  continueFrom(key: unknown) {
    if (this.anchor?.end !== key) this.anchor = undefined
  }

  selectAll(cause: SelectionCause) {
    this.selectAlso(this.selection.latest, this.list.items, cause)
  }

  /** The keys that the next change builds on, which an owner that answers late may not have taken yet. */
  private latestKeys() {
    return new Set(this.selection.latest.map((item) => this.selection.keyOf(item)))
  }

  private isEnabled(item: Item) {
    return !this.list.isDisabled(this.selection.keyOf(item))
  }

  private selectAlso(kept: readonly Item[], added: readonly Item[], cause: SelectionCause) {
    const all = [...kept, ...added.filter((item) => this.isEnabled(item))]
    this.replace([...new Map(all.map((item) => [this.selection.keyOf(item), item])).values()], cause)
  }

  private replace(items: Item[], cause: SelectionCause) {
    const { selection } = this
    const selected = this.latestKeys()
    const isSame =
      items.length === selected.size && items.every((item) => selected.has(selection.keyOf(item)))
    if (!isSame) selection.replace(items, cause)
  }
}
