import type { PublicProps } from 'vue'
import type { PopupActions } from '../../src/popup/popup.types.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { TransitionState } from '../../src/render/presenceView.js'
import type { HasInput } from '../form/parts.types.js'
import type { OpenModelProps } from '../popup/parts.types.js'

export interface PickerModelProps<Given, Next> extends ValueModelProps<Given, Next>, OpenModelProps {
  /** The user has changed its value, for a form library that listens as it would to a native control. @vue-ignore */
  onInput?: (value: Next) => void
  /** The same. @vue-ignore */
  onChange?: (value: Next) => void
  /** Focus has left it, other than for its popup. @vue-ignore */
  onBlur?: () => void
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
  /** What it shows while nothing is chosen. */
  placeholder?: string
}

export interface ValueState<Value = unknown> {
  /** What is chosen. */
  value: Value
  /** The text of that. */
  label: string
  /** Whether nothing is chosen. */
  placeholder: boolean
}

/** A part below a root cannot learn the root's types. Its slot may name them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any

export interface IndicatorState extends TransitionState {
  /** Whether its item is chosen. */
  selected: boolean
}

export interface PressedState {
  /** Whether it is disabled. */
  disabled: boolean
}
