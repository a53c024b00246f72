import type { Middleware, ReferenceElement } from '@floating-ui/vue'
import { shallowReactive, toValue, unref } from 'vue'
import { findConfig } from '../config/findConfig.js'
import { toContainer, toElement } from '../dom/toElement.js'
import type { Props } from '../types.js'
import { warn } from '../warn.js'
import type { PositionDefaults, PositionOptions } from './anchor.types.js'
import type { Align, Side } from './placement.js'

/** The options that may be functions of the placement, and so must not be called as getters. */
export const OFFSETS = ['sideOffset', 'alignOffset'] as const

const KNOWN = {
  side: ['top', 'right', 'bottom', 'left', 'inline-start', 'inline-end'],
  align: ['start', 'center', 'end'],
}

/** The result of a placement, after avoiding collisions. */
export interface Outcome {
  side: Side
  align: Align
  anchorHidden: boolean
}

export interface Placed {
  x: number
  y: number
  outcome: Outcome
}

interface AnchoringState {
  /** A point or a line of text that the widget uses as the anchor for this opening, instead of the whole trigger. */
  spot?: ReferenceElement
  /** Kept in one object, so that a placement triggers effects only once. */
  outcome?: Outcome
  uncentered?: boolean
}

/** Holds a popup's requested placement and its actual one. */
export class Anchoring {
  /** The props of a positioner part, which win over a composable's parameters. */
  part?: PositionOptions
  /** A positioner part replaces these settings with those at its own place. */
  config = findConfig()
  /** Set by an arrow when it mounts, so that an app without arrows does not bundle the middleware. */
  pointArrow?: (arrow: HTMLElement, anchoring: Anchoring) => Middleware[]
  /**
   * A widget's own placement, such as a select's over its trigger. If it returns nothing, the usual placement is used.
   */
  placeOver?: (positioner: HTMLElement) => Placed | undefined
  private lazyState?: AnchoringState

  constructor(
    readonly parameters?: PositionOptions,
    private readonly widget?: { readonly positionDefaults?: PositionDefaults },
  ) {}

  get state() {
    return (this.lazyState ??= shallowReactive<AnchoringState>({}))
  }

  get isPlaced() {
    return !!this.state.outcome
  }

  get side() {
    return this.state.outcome?.side ?? this.askedSide
  }

  get align() {
    return this.state.outcome?.align ?? this.askedAlign
  }

  get isAnchorHidden() {
    return !!this.state.outcome?.anchorHidden
  }

  get askedSide() {
    return this.known('side') ?? 'bottom'
  }

  get askedAlign() {
    return this.known('align') ?? 'center'
  }

  /** The anchor, or `undefined` if the trigger is the anchor. */
  get anchor() {
    const given = this.option('anchor')
    const isVirtual = given && 'getBoundingClientRect' in given
    return ((isVirtual ? given : toElement(given)) ?? this.state.spot) as ReferenceElement | undefined
  }

  /** The chosen container, or `undefined` if one should be found automatically. */
  get container() {
    return toContainer(this.given('container')) ?? toContainer(this.widget?.positionDefaults?.container)
  }

  /**
   * Stores a placement's outcome if it differs. Most placements, such as those during scrolling, have the same outcome.
   */
  settle(outcome: Outcome) {
    const isSame =
      this.side === outcome.side &&
      this.align === outcome.align &&
      this.isAnchorHidden === outcome.anchorHidden
    if (!isSame || !this.isPlaced) this.state.outcome = outcome
  }

  option<Key extends keyof PositionDefaults>(key: Key) {
    return this.given(key) ?? this.widget?.positionDefaults?.[key]
  }

  private given<Key extends keyof PositionDefaults>(key: Key) {
    const { part, parameters } = this as Partial<Record<'part' | 'parameters', Props>>
    // A positioner's props may be refs and getters too, as an `anchor` often is.
    const unwrap = (OFFSETS as readonly string[]).includes(key) ? unref : toValue
    return (unwrap(part?.[key]) ?? parameters?.[key]) as PositionDefaults[Key]
  }

  private known<Key extends 'side' | 'align'>(key: Key) {
    const given = this.given(key)
    return KNOWN[key].includes(given!) ? given : this.widget?.positionDefaults?.[key]
  }
}

export function warnOfUnknownPlacement(anchoring: Anchoring) {
  for (const key of ['side', 'align'] as const) {
    const given = anchoring.option(key)
    if (given && !KNOWN[key].includes(given)) {
      warn(`The positioner's \`${key}\` cannot be "${given}". Use one of: ${KNOWN[key].join(', ')}.`)
    }
  }
}
