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
   * The axis along which the triggers are laid out.
   * @default 'horizontal'
   */
  orientation?: Orientation
  /** The text direction. By default, the direction that applies to the menubar in the page. */
  dir?: Direction
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default true
   */
  loop?: boolean
  /** An alias of `loop`. */
  loopFocus?: boolean
  /**
   * Makes the menubar's menus modal. The menubar itself stays usable.
   * @default false
   */
  modal?: boolean
  /**
   * Disables all of the menubar's menus.
   * @default false
   */
  disabled?: boolean
}

export interface UseMenubarParameters extends Reactive<MenubarOptions>, RootRefParameter {}

export interface UseMenubarReturnValue extends RootReturnValue {
  /** Whether one of the menubar's menus is open. */
  hasSubmenuOpen: Readonly<Ref<boolean>>
}

export type UseMenubarRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
