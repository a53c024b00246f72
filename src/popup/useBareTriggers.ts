import { toValue, watch } from 'vue'
import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import { peek } from '../reactivity/effects.js'
import type { Props, RefTarget } from '../types.js'
import type { Popup } from './Popup.js'
import { Trigger, type AnyTriggerOptions, type TriggerKind, type TriggerSource } from './Trigger.js'

/** Tells a trigger's own options from the props for its element. They are given anew with each render. */
function split(props: Props) {
  const {
    payload,
    value,
    label,
    disabled,
    nativeButton,
    openOnHover,
    delay,
    closeDelay,
    closeOnClick,
    openOnLongPress,
    ...external
  } = props
  const options = {
    payload,
    value,
    label: toValue(label),
    disabled: toValue(disabled),
    nativeButton: toValue(nativeButton),
    openOnHover: toValue(openOnHover),
    delay: toValue(delay),
    closeDelay: toValue(closeDelay),
    closeOnClick: toValue(closeOnClick),
    openOnLongPress: toValue(openOnLongPress),
  }
  return { options: options as AnyTriggerOptions, external }
}

/**
 * Makes `getTriggerProps`. Its calls have no identity until their elements exist, so while there are several,
 * which one is open is written to the elements instead of being rendered.
 */
export function useBareTriggers<Widget extends { popup: Popup }>(widget: Widget, kind: TriggerKind<Widget>) {
  const { popup } = widget
  const byElement = new WeakMap<Element, Trigger>()
  const isShared = () => popup.triggers.rendered.size > 1

  function paint(trigger: Trigger | undefined) {
    if (trigger?.element && byElement.has(trigger.element) && isShared()) {
      writeAttributes(trigger.element, kind.attributes(widget, trigger.open))
    }
  }

  function attach(element: HTMLElement, options: AnyTriggerOptions) {
    const trigger = byElement.get(element) ?? new Trigger(popup.triggers, options)
    byElement.set(element, trigger)
    trigger.options = options
    if (trigger.open && !popup.view.content) popup.view.payload = options.payload
    return trigger
  }

  watch(
    () => ({ active: popup.trigger, attributes: popup.open && kind.attributes(widget, true) }),
    (now, before) => [before.active, now.active].forEach(paint),
    { flush: 'post' },
  )

  return (props: Props) => {
    const { options, external } = split(props)
    const source = {
      trigger: undefined as Trigger | undefined,
      options,
      open: !isShared() && popup.open,
      ref: (target: RefTarget) =>
        peek(() => {
          const element = toElement(target)
          if (element) source.trigger = attach(element, options)
          source.trigger?.ref(target)
          if (popup.presence.isShowing) paint(source.trigger)
        }),
    }
    return kind.props(widget, source as TriggerSource, external)
  }
}
