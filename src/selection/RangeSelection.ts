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

  includes(key: unknown) {
    return key !== undefined && this.list.indexOf(key) !== undefined
  }

  /** Selects one item and no others, and makes it the anchor. */
  selectOnly(key: unknown, cause: SelectionCause) {
    if (this.list.isDisabled(key)) return
    this.anchor = { start: key, end: key, others: [] }
    this.replace([this.itemOf(key)], cause)
  }

  /** Adds or removes one item, and makes it the anchor. */
  toggle(key: unknown, cause: SelectionCause) {
    const { selection } = this
    if (this.list.isDisabled(key)) return
    const item = this.itemOf(key)
    const others = selection.latest.filter((each) => !selection.isEqual(item, each))
    this.anchor = { start: key, end: key, others }
    selection.toggle(item, cause)
  }

  /** Selects from the anchor to the item with the key `to`. Without an anchor, the range starts at `from`. */
  extend(from: unknown, to: unknown, cause: SelectionCause) {
    const { selection, list } = this
    if (!this.anchor || !this.includes(this.anchor.start))
      this.anchor = { start: from, others: selection.latest }
    this.anchor.end = to

    const ends = [list.indexOf(this.anchor.start)!, list.indexOf(to)!]
    const range = list.items.slice(Math.min(...ends), Math.max(...ends) + 1)
    // The items of the range before this one are in neither list, so a range that shrinks deselects them.
    this.selectAlso(this.anchor.others.filter(selection.among(selection.latest)), range, cause)
  }

  /** Shift with an arrow key continues the last range only if the highlight is still where that range ended. */
  continueFrom(key: unknown) {
    if (this.anchor?.end !== key) this.anchor = undefined
  }

  selectAll(cause: SelectionCause) {
    this.selectAlso(this.selection.latest, this.list.items, cause)
  }

  private itemOf(key: unknown) {
    return this.list.items[this.list.indexOf(key)!] as Item
  }

  private selectAlso(kept: readonly Item[], added: readonly Item[], cause: SelectionCause) {
    const { selection, list } = this
    const all = new Map(kept.map((item) => [selection.keyOf(item), item]))
    const isKept = selection.among(kept)
    for (const item of added) {
      const key = selection.keyOf(item)
      // By the user's comparison, an item may equal a kept value that has another key.
      if (!list.isDisabled(key) && (all.has(key) || !isKept(item))) all.set(key, item)
    }
    this.replace([...all.values()], cause)
  }

  private replace(items: Item[], cause: SelectionCause) {
    if (!this.selection.staysAt(items)) this.selection.replace(items, cause)
  }
}
