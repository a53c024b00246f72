import { shallowRef, watch } from 'vue'
import type { MemberList } from '../../src/collection/Members.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { stableComputed } from '../../src/reactivity/stableComputed.js'
import { isSameValue } from '../../src/sameValue.js'
import type { Panel } from './Panel.js'
import { parseSize, scalePercentages, sum, writeSize, type Size } from './sizes.js'
import type { SplitterOptions } from './useSplitter.types.js'

type Texts = readonly string[]

const percentIn = (sizes: Size[]) => sum(sizes.map(({ amount, unit }) => (unit === '%' ? amount : 0)))

/** The splitter's model, which has a size for each panel, also as panels come and go. */
export class PanelSizes {
  /** The sizes during a drag, which the model gets when the drag ends. */
  readonly draft = shallowRef<Texts>()
  private readonly state: EditableValue<unknown>
  /** Sizes that show in place of the model's for as long as that is `replaces`, as its owner may answer late. */
  private readonly awaited = shallowRef<{ sizes: Texts; replaces: unknown }>()
  /** The last size of each removed panel. */
  private readonly departed: { signature: string; index: number; size: Size }[] = []

  constructor(
    options: SplitterOptions,
    emit: Emit,
    private readonly panels: MemberList<Panel>,
  ) {
    this.state = new EditableValue<unknown>(options, 'value', emit, options.defaultValue, { isTyped: true })
    const list = stableComputed(() => panels.all)
    watch(
      () => ({ all: list.value, model: this.model, isComplete: panels.isComplete }),
      (now, before) => {
        const isNewModel = !isSameValue(now.model, before.model) && fits(now.model, now.all.length)
        if (
          before.isComplete &&
          now.all !== before.all &&
          !isNewModel &&
          fits(before.model, before.all.length)
        )
          this.adapt(before.model, before.all)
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

  /** Panels that stay keep their sizes. Those in percent make room for new panels, and take that of removed ones. */
  private adapt(model: Texts, before: readonly Panel[]) {
    const { all } = this.panels
    const held = new Map(before.map((panel, index) => [panel, parseSize(model[index])!]))
    const gone = before.filter((panel) => !all.includes(panel))
    for (const panel of gone)
      this.departed.push({ signature: panel.signature, index: before.indexOf(panel), size: held.get(panel)! })

    const share: Size = { amount: 100 / all.length, unit: '%' }
    const sizes = all.map(
      (panel, index) => held.get(panel) ?? this.recall(panel, index) ?? panel.defaultSize ?? share,
    )
    const stays = (index: number) => held.has(all[index]!)
    const freed =
      percentIn(gone.map((panel) => held.get(panel)!)) - percentIn(sizes.filter((_, index) => !stays(index)))
    const texts = scalePercentages(sizes, stays, freed).map(writeSize)
    const replaces = this.state.value
    if (!all.length || !this.state.request(texts, { reason: 'panels-change' })) return
    const awaited = (this.awaited.value = { sizes: texts, replaces })
    void this.state.answer!.then(
      (isTaken) => isTaken && this.awaited.value === awaited && (this.awaited.value = undefined),
    )
  }

  private recall({ signature }: Panel, index: number) {
    const { departed } = this
    const [nearest] = departed
      .filter((each) => each.signature === signature)
      .sort((a, b) => Math.abs(a.index - index) - Math.abs(b.index - index))
    return nearest && departed.splice(departed.indexOf(nearest), 1)[0]!.size
  }
}

/** A saved value may be anything, or be from other panels. */
const fits = (model: unknown, count: number): model is Texts =>
  Array.isArray(model) && model.length === count && model.every(parseSize)
