import { shallowRef } from 'vue'
import { isVisible, visuallyHiddenProps } from '../../composables/useVisuallyHidden/useVisuallyHidden.js'
import type { VisuallyHiddenOptions } from '../../composables/useVisuallyHidden/useVisuallyHidden.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'

export type VisuallyHiddenProps = VisuallyHiddenOptions

interface VisuallyHiddenState {
  /** Whether it is showing, because it is `focusable` and has focus within. */
  visible: boolean
}

/**
 * Content that is hidden from sight, but not from screen readers.
 * @attributes data-visible
 */
export const VisuallyHidden = definePart<VisuallyHiddenProps, VisuallyHiddenState, 'span'>({
  name: 'VisuallyHidden',
  tag: 'span',
  props: { focusable: BOOLEAN },
  setup(props) {
    const hasFocus = shallowRef(false)
    return plainView(
      () => ({ visible: isVisible(props, hasFocus) }),
      (external) => visuallyHiddenProps(props, hasFocus, external),
    )
  },
})
