import type { Boundary, Dimensions, Padding, VirtualElement } from '@floating-ui/vue'
import type { ComponentPublicInstance, MaybeRefOrGetter } from 'vue'
import type { Container } from '../dom/toElement.js'
import type { Reactive } from '../types.js'
import type { Align, Side } from './placement.js'

export type Anchor = Element | ComponentPublicInstance | VirtualElement | null

/** What an offset may depend on. */
export interface OffsetData {
  /** The side that is being tried. */
  side: Side
  /** The alignment that is being tried. */
  align: Align
  /** The anchor's size. */
  anchor: Dimensions
  /** The positioner's size. */
  positioner: Dimensions
}

export type OffsetFunction = (data: OffsetData) => number

export interface CollisionAvoidance {
  /**
   * Without room on its side: go to the opposite one, move over the anchor, or overflow.
   * By default it flips, and a submenu or a context menu that still does not fit then shifts.
   */
  side?: 'flip' | 'shift' | 'none'
  /**
   * Without room along its side: swap `start` and `end` and then slide, only slide, or overflow.
   * @default 'flip'
   */
  align?: 'flip' | 'shift' | 'none'
  /**
   * Which side of the other axis to try first when neither of its own has room.
   * By default `'end'` for a popup beside its anchor, and `'none'` for one above or below.
   */
  fallbackAxisSide?: 'start' | 'end' | 'none'
}

export interface PositionOptions {
  /**
   * The side of the anchor to try first. A submenu tries `'inline-end'`.
   * @default 'bottom'
   */
  side?: Side
  /**
   * How it lines up along that side. Submenus, context menus and a menubar's menus use `'start'`.
   * @default 'center'
   */
  align?: Align
  /**
   * The gap to the anchor, in pixels, or a function from the side, the alignment and both sizes to that.
   * @default 0
   */
  sideOffset?: number | OffsetFunction
  /**
   * How far it slides from its alignment, in pixels, or a function as for `sideOffset`.
   * @default 0
   */
  alignOffset?: number | OffsetFunction
  /** What to position it against, in place of the trigger. */
  anchor?: MaybeRefOrGetter<Anchor | undefined>
  /**
   * How far the arrow stays from the popup's corners, in pixels.
   * @default 5
   */
  arrowPadding?: number
  /** What it does for lack of room: whether `side` and `align` each flip, shift or stay, and its `fallbackAxisSide`. */
  collisionAvoidance?: CollisionAvoidance
  /**
   * The elements or the rectangle that it should stay within.
   * @default 'clipping-ancestors'
   */
  collisionBoundary?: 'clipping-ancestors' | Exclude<Boundary, string> | null
  /**
   * How far it stays from that boundary, in pixels.
   * @default 5
   */
  collisionPadding?: Padding
  /**
   * Keeps it in view after the anchor has scrolled out.
   * @default false
   */
  sticky?: boolean
  /**
   * Hides it while the anchor is scrolled out of view.
   * @default false
   */
  hideWhenDetached?: boolean
  /**
   * Leaves it where it is when the anchor scrolls, moves or changes size.
   * @default false
   */
  disableAnchorTracking?: boolean
  /**
   * The positioner's CSS `position`.
   * @default 'absolute'
   */
  positionMethod?: 'absolute' | 'fixed'
  /** Where it is teleported to. By default: the trigger's dialog, popover, fullscreen element, shadow root or body. */
  container?: MaybeRefOrGetter<Container | ComponentPublicInstance | null | undefined>
  /**
   * Keeps it in the page, hidden, while closed. With a composable, leave out your `v-if` for the same effect.
   * @default false
   */
  keepMounted?: boolean
}

/** The same, as parameters of a composable. */
export type PositionParameters<Options extends PositionOptions = PositionOptions> = Reactive<
  Omit<Options, 'anchor' | 'container'>
> &
  Pick<PositionOptions, 'anchor' | 'container'>

/** What a kind of popup does unless its user says otherwise. */
export interface PositionDefaults extends PositionOptions {
  /** Whether it covers its anchor rather than leave the screen. */
  mayOverlap?: boolean
}
