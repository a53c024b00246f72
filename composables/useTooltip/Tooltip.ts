import type { InjectionKey } from 'vue'
import type { PositionDefaults, PositionOptions } from '../../src/anchor/anchor.types.js'
import { Anchoring } from '../../src/anchor/Anchoring.js'
import type { HoverIntent } from '../../src/hover/HoverIntent.js'
import { anchoredAttributes, instantOf, type AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import { hoverIntentOf } from '../../src/popup/hoverTrigger.js'
import { Popup } from '../../src/popup/Popup.js'
import type { Instant, Slot } from '../../src/popup/popup.types.js'
import type { ComposableSetting, AddRootProps } from '../../src/popup/sharedOptions.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { TooltipGroup } from '../useTooltipProvider/TooltipGroup.js'
import type { TooltipOptions } from './useTooltip.types.js'

export const TOOLTIP: InjectionKey<Tooltip> = Symbol()

const ABOVE: PositionDefaults = { side: 'top' }

export interface TooltipSetting extends ComposableSetting<PositionOptions> {
  group?: TooltipGroup
}

/** A tooltip's state, and the values derived from its options. Its behaviours are listed in `useTooltip.ts`. */
export class Tooltip implements AnchoredWidget {
  readonly popup: Popup
  readonly anchoring: Anchoring
  readonly addRootProps?: AddRootProps
  group?: TooltipGroup
  /** True if the last hover began while another tooltip of the group was open or had just closed. */
  skipsDelay?: boolean
  private lazyHover?: HoverIntent<Trigger>

  constructor(
    readonly options: TooltipOptions,
    emit: Emit,
    { group, position, addRootProps }: TooltipSetting,
  ) {
    this.group = group
    this.addRootProps = addRootProps
    this.popup = new Popup(options, emit)
    this.anchoring = new Anchoring(position, this)
  }

  get hover() {
    return (this.lazyHover ??= hoverIntentOf(this.popup, (trigger) => this.delayOf(trigger)))
  }

  get positionDefaults() {
    return ABOVE
  }

  get closeDelay() {
    return (
      this.popup.trigger?.options.closeDelay ?? this.options.closeDelay ?? this.group?.options.closeDelay ?? 0
    )
  }

  get blocksPointer() {
    return false
  }

  get ignoresPointer() {
    return !!this.options.disableHoverablePopup || this.options.trackCursorAxis === 'both'
  }

  get instant(): Instant {
    const { open, isHovered, view } = this.popup
    const reason = view.cause?.reason
    if (open && reason === 'trigger-focus') return 'focus'
    if (!open && (reason === 'escape-key' || reason === 'trigger-press')) return 'dismiss'
    // When one tooltip of a group replaces another, neither of them animates.
    const next = this.group?.current.value
    return (open ? isHovered && this.skipsDelay : next && next !== this) ? 'delay' : undefined
  }

  attributesOf(slot: Slot) {
    const attributes = anchoredAttributes(this, slot)
    if (slot === 'arrow') attributes['data-instant'] = instantOf(this)
    return attributes
  }

  private delayOf({ options }: Trigger) {
    return this.skipsDelay ? 0 : (options.delay ?? this.options.delay ?? this.group?.options.delay ?? 600)
  }
}
