import { handleProps, isHandleDisabled } from '../../composables/useSplitter/handleProps.js'
import { Panel } from '../../composables/useSplitter/Panel.js'
import type { SplitterHandleOptions } from '../../composables/useSplitter/useSplitter.types.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { SPLITTER } from './context.js'

export type SplitterHandleProps = SplitterHandleOptions

export interface SplitterHandleState {
  /** Whether the user is dragging the handle. */
  dragging: boolean
  /** Whether the handle cannot be moved. */
  disabled: boolean
}

/**
 * The separator between two panels, which the user moves by dragging or with keys.
 * @attributes data-dragging data-orientation data-disabled
 */
export const SplitterHandle = definePart<SplitterHandleProps, SplitterHandleState>({
  name: 'SplitterHandle',
  tag: 'div',
  props: { disabled: BOOLEAN },
  setup(props) {
    const { splitter, members } = injectOwner(SPLITTER, 'SplitterHandle', 'SplitterRoot')
    const ref = members.add(props)
    function getIndex() {
      const before = members.all.slice(0, members.all.indexOf(props) + 1)
      return before.filter((member) => member instanceof Panel).length - 1
    }
    return plainView(
      () => ({
        dragging: splitter.view.dragged === getIndex(),
        disabled: isHandleDisabled(splitter, getIndex(), props),
      }),
      (external) => mergeInto(handleProps(splitter, getIndex(), props, external), { ref }),
    )
  },
})
