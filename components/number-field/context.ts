import type { InjectionKey } from 'vue'
import type { NumberControl } from '../../composables/useNumberField/NumberControl.js'
import type { Scrubbing } from '../../composables/useNumberField/Scrubbing.js'
import type { EditableState } from '../../src/form/control.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { plainView } from '../../src/render/plainView.js'
import { partName } from '../../src/render/renamed.js'
import type { Props } from '../../src/types.js'

export const NUMBER: InjectionKey<NumberControl> = Symbol()
export const SCRUBBING: InjectionKey<Scrubbing> = Symbol()

export interface NumberFieldState extends EditableState {
  /** The number, or `null`. */
  value: number | null
  /** The text in the input. */
  inputValue: string
  /** Whether a scrub area is being dragged. */
  scrubbing: boolean
}

export const numberOf = () => injectOwner(NUMBER, partName(), 'NumberFieldRoot')

export const numberView = (
  control: NumberControl,
  props: (control: NumberControl, external: Props, tag?: string) => Props,
) =>
  plainView<NumberFieldState>(
    () => ({
      ...control.editableState,
      value: control.value,
      inputValue: control.text,
      scrubbing: control.isScrubbing.value,
    }),
    (external, tag) => props(control, external, tag),
  )
