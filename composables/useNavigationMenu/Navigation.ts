import { shallowReactive, toRaw, watch, type InjectionKey } from 'vue'
import { PanelSet, type ActivationDirection } from '../../src/disclosure/PanelSet.js'
import type { HoverIntent } from '../../src/hover/HoverIntent.js'
import { SAFE_AREA_PAUSE } from '../../src/hover/useSafeArea.js'
import type { AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import { hoverIntentOf } from '../../src/popup/hoverTrigger.js'
import type { Slot } from '../../src/popup/popup.types.js'
import type { PopupWidget } from '../../src/popup/slotProps.js'
import { Trigger, type AnyTriggerOptions } from '../../src/popup/Trigger.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { peek } from '../../src/reactivity/effects.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { NavigationMenuOptions } from './useNavigationMenu.types.js'
import { ValuePopup } from './ValuePopup.js'

export const NAVIGATION: InjectionKey<Navigation> = Symbol()

interface View {
  /** The value whose content is in the viewport. It is kept after the menu closes, until the exit animation ends. */
  shown: unknown
  direction?: ActivationDirection
  /** True while the popup moves from one trigger to another. */
  isMoving?: boolean
  isInPage?: boolean
}

/**
 * Behaviours that only one part needs. That part sets its behaviour, so that an app without the part does not bundle
 * the code. `useNavigationMenu` sets both.
 */
interface PartBehaviours {
  /** Set by the positioner. This is the only behaviour that imports Floating UI. */
  usePositioning?(menu: Navigation): void
  /** Set by the popup. */
  useResizing?(menu: Navigation): void
}

/** A navigation menu's state, and what follows from its options. `navigationBehaviours.ts` lists what it does. */
export class Navigation implements PopupWidget {
  readonly view = shallowReactive<View>({ shown: null })
  readonly partBehaviours = shallowReactive<PartBehaviours>({})
  readonly set = new PanelSet({
    getOpen: () => (this.view.shown === null ? [] : [this.view.shown]),
    getNextFocusTarget: () => this.popup.triggerElement,
    getFrame: (key) => (key === this.view.shown ? this.popup.surface : undefined),
  })
  readonly popup: ValuePopup
  readonly hover: HoverIntent<Trigger>
  /** Set by `placementOf`, for a menu that has a positioner, a popup, an arrow or a backdrop. */
  placement?: AnchoredWidget
  private readonly choice: Controlled<unknown>

  constructor(
    readonly options: NavigationMenuOptions<unknown>,
    emit: Emit,
    readonly parent?: Navigation,
  ) {
    this.choice = new Controlled(options, 'value', emit, options.defaultValue)
    this.popup = new ValuePopup(this.choice, () => this.hasOpenItem, emit, !!parent)
    // A pointer that moves towards the popup may cross other triggers, so the delay is longer during that move.
    this.hover = hoverIntentOf(this.popup, () =>
      Math.max(options.delay ?? 50, this.hover.isTravelling ? SAFE_AREA_PAUSE : 0),
    )
    this.followValue()
  }

  get value() {
    return toRaw(this.choice.value) ?? null
  }

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }

  /** False if the value matches no item, so that such a value does not open the popup. */
  private get hasOpenItem() {
    return this.value !== null && (!this.view.isInPage || !!this.set.controls.elementOf(this.value))
  }

  createTrigger(options: AnyTriggerOptions) {
    return peek(() => new Trigger(this.popup.triggers, options))
  }

  attributesOf(slot: Slot) {
    return this.placement?.attributesOf(slot) ?? {}
  }

  private followValue() {
    const { popup, set, view } = this
    set.mounting.after(() => (view.isInPage = true))

    const show = (value: unknown) => {
      if (!popup.open && popup.presence.isShowing && !popup.isInline) return
      const next = popup.open ? value : null
      if (next !== view.shown) view.direction = set.directionBetween(view.shown, next, this.orientation)
      view.shown = next
    }
    watch(
      [
        () => this.value,
        () => set.controls.elementOf(this.value),
        () => popup.open,
        () => popup.presence.isShowing,
      ],
      ([value, element]) =>
        peek(() => {
          const trigger = element && popup.triggers.on([element])
          if (trigger && trigger !== popup.trigger) popup.triggers.activate(trigger)
          show(value)
        }),
      { immediate: true, flush: 'sync' },
    )
  }
}
