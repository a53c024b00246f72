import type { Boundary, Dimensions, Padding, VirtualElement } from '@floating-ui/vue'
import type { ComponentPublicInstance, MaybeRefOrGetter } from 'vue'
import type { Container } from '../dom/toElement.js'
import type { Reactive } from '../types.js'
import type { Align, Side } from './placement.js'

export type Anchor = Element | ComponentPublicInstance | VirtualElement | null

/** The argument of an offset function. */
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
   * What the popup does without room on its side: flip to the opposite side, shift over the anchor, or overflow. By
   * default it flips, and a submenu or a context menu that still does not fit then shifts.
   */
  side?: 'flip' | 'shift' | 'none'
  /**
   * What the popup does without room along its side: swap `start` and `end` and then shift, only shift, or overflow.
   * @default 'flip'
   */
  align?: 'flip' | 'shift' | 'none'
  /**
   * The side of the other axis to try first, if neither side of the popup's own axis has room. The default is `'end'`
   * for a popup beside its anchor, and `'none'` for one above or below it.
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
   * How the popup is aligned along that side. Submenus, context menus and a menubar's menus use `'start'`.
   * @default 'center'
   */
  align?: Align
  /**
   * The gap to the anchor in pixels, or a function that computes it from the side, the alignment and both sizes.
   * @default 0
   */
  sideOffset?: number | OffsetFunction
  /**
   * How far the popup is shifted along its side in pixels, or a function as for `sideOffset`.
   * @default 0
   */
  alignOffset?: number | OffsetFunction
  /** What to position the popup against, instead of the trigger. */
  anchor?: MaybeRefOrGetter<Anchor | undefined>
  /**
   * How far the arrow stays from the popup's corners, in pixels.
   * @default 5
   */
  arrowPadding?: number
  /**
   * What the popup does when it does not fit: flip, shift or stay, for each of `side` and `align`, and its
   * `fallbackAxisSide`.
   */
  collisionAvoidance?: CollisionAvoidance
  /**
   * The elements or the rectangle that the popup should stay within.
   * @default 'clipping-ancestors'
   */
  collisionBoundary?: 'clipping-ancestors' | Exclude<Boundary, string> | null
  /**
   * How far the popup stays from the collision boundary, in pixels.
   * @default 5
   */
  collisionPadding?: Padding
  /**
   * Keeps the popup in view after the anchor has scrolled out of view.
   * @default false
   */
  sticky?: boolean
  /**
   * Hides the popup while the anchor is scrolled out of view.
   * @default false
   */
  hideWhenDetached?: boolean
  /**
   * Stops the popup from following the anchor when that scrolls, moves or changes size.
   * @default false
   */
  disableAnchorTracking?: boolean
  /**
   * The positioner's CSS `position`.
   * @default 'absolute'
   */
  positionMethod?: 'absolute' | 'fixed'
  /**
   * Where the popup is teleported to. The default is the dialog, popover, fullscreen element or shadow root that
   * contains the trigger, or else the body.
   */
  container?: MaybeRefOrGetter<Container | ComponentPublicInstance | null | undefined>
  /**
   * Keeps the popup in the document, hidden, while it is closed. With a composable, leave out your `v-if` for the same
   * effect.
   * @default false
   */
  keepMounted?: boolean
}

/** The position options, as parameters of a composable. */
export type PositionParameters<Options extends PositionOptions = PositionOptions> = Reactive<
  Omit<Options, 'anchor' | 'container'>
> &
  Pick<PositionOptions, 'anchor' | 'container'>

/** A widget's defaults for the position options. */
export interface PositionDefaults extends PositionOptions {
  /** Whether the popup covers its anchor rather than overflow the screen. */
  mayOverlap?: boolean
}
