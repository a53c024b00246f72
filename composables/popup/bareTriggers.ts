import { watch } from 'vue'
import { toElement } from '../../src/dom/toElement.js'
import { writeAttributes } from '../../src/dom/write.js'
import { peek } from '../../src/reactivity/effects.js'
import type { Props, RefTarget } from '../../src/types.js'
import type { Popup } from './Popup.js'
import { Trigger, type TriggerKind } from './Trigger.js'

/**
 * Makes `getTriggerProps`. Its calls have no identity until their elements exist, so while there are several,
 * which one is open is written to the elements instead of being rendered.
 */
export function bareTriggers<Kind extends Popup>(popup: Kind, kind: TriggerKind<Kind>) {
  const byElement = new WeakMap<Element, Trigger>()
  const isShared = () => popup.triggers.size > 1
  const paint = (trigger: Trigger | undefined) => {
    if (trigger?.element && byElement.has(trigger.element) && isShared()) {
      writeAttributes(trigger.element, kind.attributes(popup, trigger.open))
    }
  }
  watch(
    () => [popup.trigger.value, popup.open && popup.view.popup] as const,
    ([active], [previous]) => [previous, active].forEach(paint),
    { flush: 'post' },
  )

  return ({ payload, disabled, nativeButton, label, value, ...external }: Props) => {
    const options = {
      payload: () => payload,
      value: () => value,
      disabled,
      nativeButton,
      label,
    } as Trigger['options']
    let trigger: Trigger | undefined

    function attach(target: RefTarget) {
      const element = toElement(target)
      if (element) {
        trigger = byElement.get(element) ?? new Trigger(popup, options)
        byElement.set(element, trigger)
        trigger.options = options
        if (trigger.open) popup.view.payload = payload
      }
      trigger?.ref(target)
      if (popup.showing.value) paint(trigger)
    }
    const ref = (target: RefTarget) => peek(() => attach(target))
    const open = !isShared() && popup.open
    return kind.props(
      popup,
      {
        options,
        open,
        ref,
        get trigger() {
          return trigger!
        },
      },
      external,
    )
  }
}
