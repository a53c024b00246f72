import type { Selection } from '../../src/selection/Selection.js'

/** How many labels are kept for values that are no longer selected. The app may select such a value again. */
const SPARE_LABELS = 100

/** Remembers the labels of selected values, because a server's next results may not include those values. */
export class KnownLabels {
  private readonly labels = new Map<unknown, string>()

  constructor(private readonly selection: Selection) {}

  get(value: unknown) {
    return this.labels.get(value)
  }

  remember(value: unknown, label: string) {
    const { labels, selection } = this
    if (!selection.has(value)) return
    labels.set(value, label)
    if (labels.size > selection.values.length + SPARE_LABELS)
      labels.delete([...labels.keys()].find((each) => !selection.has(each)))
  }
}
