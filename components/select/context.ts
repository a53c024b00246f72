import type { InjectionKey } from 'vue'
import type { SelectModel } from '../../composables/useSelect/SelectModel.js'
import type { Side } from '../../src/anchor/placement.js'

export const SELECT: InjectionKey<SelectModel> = Symbol()

/** The state of a part whose list may lie over the trigger. */
export type Aligned<State> = Omit<State, 'side'> & {
  /** The side that the popup is on, or `'none'` while it covers its trigger. */
  side: Side | 'none'
}
