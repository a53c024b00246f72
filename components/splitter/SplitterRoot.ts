import { provide } from 'vue'
import { Panel } from '../../composables/useSplitter/Panel.js'
import { SplitterModel } from '../../composables/useSplitter/SplitterModel.js'
import { splitterProps } from '../../composables/useSplitter/splitterProps.js'
import type { SplitterEvents, SplitterOptions } from '../../composables/useSplitter/useSplitter.types.js'
import { Members } from '../../src/collection/Members.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import { plainView } from '../../src/render/plainView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import type { Orientation } from '../../src/types.js'
import { VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { SPLITTER } from './context.js'

export interface SplitterRootProps
  extends SplitterOptions, SplitterEvents, ValueModelProps<readonly string[] | null, string[]> {}

export interface SplitterState {
  /** Whether the panels form a row or a column. */
  orientation: Orientation
  /** Whether the splitter is disabled. */
  disabled: boolean
}

/**
 * The flex container of the panels and the handles, which must be its children. It holds the sizes.
 * @attributes data-orientation data-disabled
 */
export const SplitterRoot = definePart<SplitterRootProps, SplitterState>({
  name: 'SplitterRoot',
  tag: 'div',
  isContainer: true,
  props: { ...valueDeclarations, orientation: null, step: null, largeStep: null, disabled: BOOLEAN },
  emits: VALUE_EVENTS,
  setup(props, { emit }) {
    const members = new Members<object>()
    const splitter = new SplitterModel(...withPlainModel(props, emit, 'value'), {
      get all() {
        return members.all.filter((member) => member instanceof Panel)
      },
      get isComplete() {
        return members.isComplete
      },
    })
    provide(SPLITTER, { splitter, members })
    return plainView(
      () => ({ orientation: splitter.orientation, disabled: splitter.disabled }),
      (external) => mergeInto(splitterProps(splitter, external), { ref: members.review }),
    )
  },
})
