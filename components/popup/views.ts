import { toRaw, toValue, type InjectionKey } from 'vue'
import type { PositionOptions } from '../../composables/popup/popup.types.js'
import { arrowProps } from '../../composables/popup/arrow.js'
import { toContainer, type Popup } from '../../composables/popup/Popup.js'
import { backdropProps, positionerProps } from '../../composables/popup/slotProps.js'
import { statusOf } from '../../composables/popup/statusOf.js'
import { Trigger, type TriggerKind, type TriggerSource } from '../../composables/popup/Trigger.js'
import type { PartContext } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'
import type { ArrowProps, BackdropProps } from './parts.types.js'
import { portal } from './portal.js'

/** The menu around this place. A card sets `null`, so that a menu inside it is no submenu. */
export const SURROUNDING_MENU: InjectionKey<Popup | null | undefined> = Symbol()

export class TriggerView<Kind extends Popup> extends Trigger {
  constructor(
    popup: Kind,
    private readonly kind: TriggerKind<Kind>,
    private readonly given: TriggerSource['options'],
  ) {
    // Only its own render reads the other props, and new props cause that anyway.
    super(popup, toRaw(given))
  }

  override get payload() {
    return this.given.payload
  }

  get state() {
    return { open: this.open, disabled: this.disabled }
  }

  props(external: Props, tag?: string) {
    return this.kind.props(this.popup as Kind, this, external, tag)
  }
}

export function positionerView(popup: Popup, props: PositionOptions, context: PartContext) {
  popup.positioner = props
  // A closed positioner subscribes to none of its props: new ones render it anyway.
  const isKept = () => toRaw(props).keepMounted ?? (popup.adopt && popup.positioning('keepMounted'))
  return {
    state: statusOf(popup),
    props: (external: Props) => positionerProps(popup, external),
    place: portal(popup, 'positioner', context, isKept),
  }
}

export function backdropView(popup: Popup, props: BackdropProps, context: PartContext) {
  return {
    state: statusOf(popup),
    props: (external: Props) => backdropProps(popup, external),
    place: portal(
      popup,
      'backdrop',
      context,
      () => props.keepMounted,
      () => toContainer(toValue(props.container)),
    ),
  }
}

export function arrowView(popup: Popup, props: ArrowProps) {
  return {
    state: statusOf(popup),
    props: (external: Props) =>
      arrowProps(popup, { ...external, hideWhenUncentered: props.hideWhenUncentered }),
  }
}
