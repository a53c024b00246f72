import type { MaybeRefOrGetter, Ref } from 'vue'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Orientation,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

/** Why the sizes changed. `'panels-change'` means that a panel was added, removed or moved. */
export type SplitterChangeReason = 'drag' | 'keyboard' | 'panels-change'

export interface SplitterOptions {
  /** The controlled sizes, one for each panel. If they do not fit the panels, each panel has its `defaultSize`. */
  value?: readonly string[] | null
  /** The initial sizes, when the value is uncontrolled. */
  defaultValue?: readonly string[] | null
  /**
   * Whether the panels form a row or a column.
   * @default 'horizontal'
   */
  orientation?: Orientation
  /**
   * How far an arrow key moves a handle.
   * @default '2%'
   */
  step?: string
  /**
   * How far an arrow key moves a handle with Shift.
   * @default '10%'
   */
  largeStep?: string
  /**
   * Stops the user from moving any handle.
   * @default false
   */
  disabled?: boolean
}

export interface SplitterEvents {
  /** Called before the sizes change. For a drag, that is when it ends. @vue-ignore */
  onValueChange?: (value: string[], details: ChangeDetails<SplitterChangeReason>) => void
}

export interface SplitterPanelOptions {
  /** The panel's size until the model has one, such as `'30%'`, `'240px'` or `'15rem'`. Without it, the panel takes what is left. */
  defaultSize?: string
  /** The panel's smallest size while it is not collapsed. */
  minSize?: string
  /** The panel's largest size. */
  maxSize?: string
  /**
   * Lets the user collapse the panel, by dragging it well below `minSize` or with Enter on its handle.
   * @default false
   */
  collapsible?: boolean
  /** Whether the panel is collapsed, when that is controlled. */
  collapsed?: boolean
  /**
   * Whether the panel starts collapsed, when that is uncontrolled.
   * @default false
   */
  defaultCollapsed?: boolean
  /**
   * The panel's size while it is collapsed. At zero, its content is hidden and inert.
   * @default '0px'
   */
  collapsedSize?: string
  /** The element's id. It also tells a panel that comes back from others with the same sizes. */
  id?: string
}

export interface SplitterPanelEvents {
  /** Called before the panel collapses or expands. @vue-ignore */
  onCollapsedChange?: (collapsed: boolean, details: ChangeDetails<'drag' | 'keyboard'>) => void
}

export interface SplitterHandleOptions {
  /**
   * Stops the user from moving the handle.
   * @default false
   */
  disabled?: boolean
}

export interface SplitterIndex {
  /** The index of a panel. For a handle, it is that of the panel before it. */
  index: number
}

export interface SplitterPanelParameters
  extends Reactive<Omit<SplitterPanelOptions, 'id'>>, SplitterPanelEvents {
  /** The element's id. Give each panel one if panels come and go. */
  id?: string
}

export interface UseSplitterParameters extends Reactive<SplitterOptions>, SplitterEvents, RootRefParameter {
  /** The panels, in order. */
  panels: MaybeRefOrGetter<readonly SplitterPanelParameters[]>
}

export interface UseSplitterReturnValue extends RootReturnValue {
  /** The sizes, or `undefined` while the panels have their defaults. */
  value: Readonly<Ref<readonly string[] | undefined>>
  /** Whether each panel is collapsed. */
  collapsed: Readonly<Ref<boolean[]>>
  /** Props for a panel. */
  getPanelProps: MemberResolver<SplitterIndex>
  /** Props for the handle after a panel. */
  getHandleProps: MemberResolver<SplitterIndex & SplitterHandleOptions>
}

export type UseSplitterRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
