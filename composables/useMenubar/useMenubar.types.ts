import type { Ref } from 'vue'
import type {
  Direction,
  ElementSlotProps,
  Orientation,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface MenubarOptions {
  /**
   * The axis along which its triggers lie.
   * @default 'horizontal'
   */
  orientation?: Orientation
  /** The reading direction. By default, that of its place in the page. */
  dir?: Direction
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default true
   */
  loop?: boolean
  /** Another name for `loop`. */
  loopFocus?: boolean
  /**
   * Makes its menus modal. The menubar itself stays usable.
   * @default false
   */
  modal?: boolean
  /**
   * Disables all of its menus.
   * @default false
   */
  disabled?: boolean
}

export interface UseMenubarParameters extends Reactive<MenubarOptions>, RootRefParameter {}

export interface UseMenubarReturnValue extends RootReturnValue {
  /** Whether one of its menus is open. */
  hasSubmenuOpen: Readonly<Ref<boolean>>
}

export type UseMenubarRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
