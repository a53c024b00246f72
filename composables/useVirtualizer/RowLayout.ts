import type { ItemIndex } from '../../src/collection/ItemIndex.js'
import type { ItemGroup } from '../../src/selection/selection.types.js'
import { isGroup } from '../../src/selection/valueText.js'

interface NamedGroup extends ItemGroup<unknown> {
  id?: unknown
  value?: unknown
  label?: unknown
}

export const labelOfGroup = (group: unknown) =>
  String((group as NamedGroup).label ?? (group as NamedGroup).value ?? '')

/** A list's items and the headings of their groups, as one run of rows. A "place" is an index in that run. */
export class RowLayout {
  /** The item or the group at each place. */
  readonly entries: readonly unknown[]
  readonly keys: readonly unknown[]
  /** The place of each heading. It is empty without groups. */
  private readonly headings: number[] = []
  /** For each group, the index of its first item among all items. */
  private readonly firsts: number[] = []

  constructor(
    items: readonly unknown[],
    readonly index: ItemIndex<unknown>,
  ) {
    const keys = index.items.map((item) => index.keyOf(item))
    if (!isGroup(items[0])) {
      this.entries = items
      this.keys = keys
      return
    }

    const groups = items as NamedGroup[]
    const names = new Set<string>()
    let count = 0
    this.entries = groups.flatMap((group) => [group, ...group.items])
    this.keys = groups.flatMap((group, at) => {
      this.headings.push(count + at)
      this.firsts.push(count)
      // A filter makes new group objects, so a heading is known by its name.
      let name = `(heading)${String(group.id ?? labelOfGroup(group))}`
      if (names.has(name)) name += `(${at})`
      names.add(name)
      return [name, ...keys.slice(count, (count += group.items.length))]
    })
  }

  get hasGroups() {
    return this.headings.length > 0
  }

  placeOfIndex(index: number) {
    return index + countUpTo(this.firsts, index)
  }

  /** The place of the item with a key, if there is one. */
  placeOf(key: unknown) {
    const index = key === undefined ? undefined : this.index.indexOf(key)
    return index === undefined ? undefined : this.placeOfIndex(index)
  }

  /** The place of the heading at or above a place. */
  headingOf(place: number): number | undefined {
    return this.headings[countUpTo(this.headings, place) - 1]
  }

  /** The index among all items of the item at a place, or -1 for a heading. */
  indexAt(place: number) {
    return this.headingOf(place) === place ? -1 : place - countUpTo(this.headings, place)
  }
}

/** How many of some rising numbers are at most `limit`. */
function countUpTo(numbers: number[], limit: number) {
  let [low, high] = [0, numbers.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (numbers[middle]! <= limit) low = middle + 1
    else high = middle
  }
  return low
}
