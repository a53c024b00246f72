import type { PublicProps } from 'vue'
import type { PopupActions } from '../../src/popup/popup.types.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { TransitionState } from '../../src/render/presenceView.js'
import type { HasInput } from '../form/parts.types.js'
import type { OpenModelProps } from '../popup/parts.types.js'

/**
 * A listener for `blur`. It is declared as a method so that TypeScript also accepts a listener that requires the event,
 * as form libraries have.
 */
export type BlurListener = { blur(event?: Event): void }['blur']

export interface PickerModelProps<Given, Next> extends ValueModelProps<Given, Next>, OpenModelProps {
  /** Called after the user changes the value, for form libraries that listen as they do to a native control. @vue-ignore */
  onInput?: (value: Next) => void
  /** Called right after `input`, with the same value. @vue-ignore */
  onChange?: (value: Next) => void
  /** Called when focus leaves the control, unless focus moves into the control's popup. @vue-ignore */
  onBlur?: BlurListener
}

export interface PickerRootState<Value> {
  /** Whether its list is open. */
  open: boolean
  /** Its value. */
  value: Value
}

export interface PickerInstance<Props, State> extends PopupActions, HasInput {
  $props: Props & PublicProps
  $slots: { default?: (state: State) => unknown }
}

export interface PlaceholderProps {
  /** The text to show while nothing is selected. */
  placeholder?: string
}

export interface ValueState<Value = unknown> {
  /** The selected value or values. */
  value: Value
  /** The label of the selected value, or the labels joined by commas. */
  label: string
  /** Whether nothing is selected. */
  placeholder: boolean
}

/** A part cannot infer the types of its root, so this is `any`. `TypedParts` gives it exact types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any

export interface IndicatorState extends TransitionState {
  /** Whether the item is selected. */
  selected: boolean
}

export interface PressedState {
  /** Whether it is disabled. */
  disabled: boolean
}
