import { computed } from 'vue'
import { ItemIndex } from '../../src/collection/ItemIndex.js'
import { optionKey } from '../../src/collection/options.js'
import { ownLabelOf } from '../../src/selection/valueText.js'

interface Entry {
  value?: unknown
  label?: unknown
  disabled?: boolean
}

const isObject = (item: unknown): item is Entry => !!item && typeof item === 'object'

const valueOf = (item: unknown) => (isObject(item) && 'value' in item ? item.value : item)

/** The values of a select's or a listbox's `items`. An item is a `{ value, label }` entry, or is its own value. */
export class EntryIndex extends ItemIndex<unknown> {
  private readonly values = computed(() => this.getEntries().map(valueOf))

  constructor(
    private readonly getEntries: () => readonly unknown[],
    private readonly getToLabel?: () => ((value: unknown) => string) | undefined,
  ) {
    super({ getItems: () => this.values.value, keyOf: optionKey })
  }

  optionAt(index: number) {
    const [entry, value] = [this.getEntries()[index], this.at(index)]
    const toLabel = this.getToLabel?.()
    const label = toLabel ? ownLabelOf(value, toLabel) : ownLabelOf(entry)
    return { value, label, disabled: isObject(entry) && !!entry.disabled }
  }
}
