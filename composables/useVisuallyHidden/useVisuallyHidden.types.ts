import type { Ref } from 'vue'
import type { Reactive, RootRefParameter, RootReturnValue } from '../../src/types.js'

export interface VisuallyHiddenOptions {
  /**
   * Shows the element while it or something inside it has focus, as a skip link needs.
   * @default false
   */
  focusable?: boolean
}

export interface UseVisuallyHiddenParameters extends Reactive<VisuallyHiddenOptions>, RootRefParameter {}

export interface UseVisuallyHiddenReturnValue extends RootReturnValue {
  /** Whether the element is showing, because it is `focusable` and has focus within. */
  visible: Readonly<Ref<boolean>>
}
