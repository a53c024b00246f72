import { shallowRef, watch } from 'vue'
import type { MemberList } from '../../src/collection/Members.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { stableComputed } from '../../src/reactivity/stableComputed.js'
import { isSameValue } from '../../src/sameValue.js'
import type { Panel } from './Panel.js'
import { PanelChanges } from './PanelChanges.js'
import { parseSize } from './sizes.js'
import type { SplitterOptions } from './useSplitter.types.js'

type Texts = readonly string[]

/** The splitter's model, which has a size for each panel, also as panels come and go. */
export class PanelSizes {
  /** The sizes during a drag, which the model gets when the drag ends. */
  readonly draft = shallowRef<Texts>()
  private readonly state: EditableValue<unknown>
  /** Sizes that show in place of the model's for as long as that is `replaces`, as its owner may answer late. */
  private readonly awaited = shallowRef<{ sizes: Texts; replaces: unknown }>()

  constructor(
    options: SplitterOptions,
    emit: Emit,
    private readonly panels: MemberList<Panel>,
  ) {
    this.state = new EditableValue<unknown>(options, 'value', emit, options.defaultValue, { isTyped: true })
    const changes = new PanelChanges()
    const list = stableComputed(() => panels.all)
    watch(
      () => ({ all: list.value, model: this.model, isComplete: panels.isComplete }),
      (now, before) => {
        const isNewModel = !isSameValue(now.model, before.model) && fits(now.model, now.all.length)
        const didFit = before.isComplete && fits(before.model, before.all.length)
        if (now.all !== before.all && didFit && !isNewModel)
          void this.replace(changes.adapt(before.model as Texts, before.all, now.all))
      },
    )
  }

  /** The model's sizes, if they fit the panels. Until all the panels are known, too many sizes may still fit. */
  get value() {
    const { model, panels } = this
    const count = panels.isComplete || !Array.isArray(model) ? panels.all.length : model.length
    return fits(model, count) ? model : undefined
  }

  private get model() {
    const { value } = this.state
    const awaited = this.awaited.value
    return awaited && isSameValue(awaited.replaces, value) ? awaited.sizes : value
  }

  sizeOf(panel: Panel) {
    const sizes = this.draft.value ?? this.value
    return parseSize(sizes?.[this.panels.all.indexOf(panel)]) ?? panel.defaultSize
  }

  request(sizes: Texts, cause: Cause) {
    if (!isSameValue(sizes, this.value)) this.state.request(sizes, cause)
  }

  /** The new panels are rendered already, so their sizes show at once. */
  private async replace(sizes: Texts) {
    const { state, awaited } = this
    const replaces = state.value
    if (!sizes.length || !state.request(sizes, { reason: 'panels-change' })) return
    awaited.value = { sizes, replaces }
    if ((await state.answer) && awaited.value?.sizes === sizes) awaited.value = undefined
  }
}

/** A saved value may be anything, or be from other panels. */
const fits = (model: unknown, count: number): model is Texts =>
  Array.isArray(model) && model.length === count && model.every(parseSize)
