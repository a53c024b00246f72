const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index)

/**
 * The pages to offer, with `null` for a gap: the first, the last, and `page` with its siblings. There are as many
 * entries for every `page`, and a gap stands for two pages or more. If `count` is `Infinity`, a gap comes last.
 */
export function pageEntries(page: number, count: number, siblings: number): (number | null)[] {
  /** The page and its siblings, and on one side a gap and the page at that end. */
  const runLength = 2 * siblings + 3
  if (count <= runLength + 2) return range(1, count)
  const end = count === Infinity ? [null] : [null, count]
  if (page + siblings <= runLength) return [...range(1, runLength), ...end]
  if (page - siblings > count - runLength) return [1, null, ...range(count - runLength + 1, count)]
  return [1, null, ...range(page - siblings, page + siblings), ...end]
}
