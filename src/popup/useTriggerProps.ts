import { toValue, watch } from 'vue'
import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import { peek } from '../reactivity/effects.js'
import type { Props, RefTarget } from '../types.js'
import type { Popup } from './Popup.js'
import { Trigger, type AnyTriggerOptions, type TriggerKind, type TriggerSource } from './Trigger.js'

/** Separates a trigger's options from the props for its element. Both are passed again on each render. */
function splitOptions(props: Props) {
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
 * Makes `getTriggerProps`. A call does not know which trigger it is for until the element exists. So with several
 * triggers, the open state is written directly to the elements instead of being rendered.
 */
export function useTriggerProps<Widget extends { popup: Popup }>(widget: Widget, kind: TriggerKind<Widget>) {
  const { popup } = widget
  const byElement = new WeakMap<Element, Trigger>()
  const hasSeveral = () => popup.triggers.rendered.size > 1

  function writeState(trigger: Trigger | undefined) {
    if (trigger?.element && byElement.has(trigger.element) && hasSeveral()) {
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
    (now, before) => [before.active, now.active].forEach(writeState),
    { flush: 'post' },
  )

  return (props: Props) => {
    const { options, external } = splitOptions(props)
    const source = {
      trigger: undefined as Trigger | undefined,
      options,
      open: !hasSeveral() && popup.open,
      ref: (target: RefTarget) =>
        peek(() => {
          const element = toElement(target)
          if (element) source.trigger = attach(element, options)
          source.trigger?.ref(target)
          if (popup.presence.isShowing) writeState(source.trigger)
        }),
    }
    return kind.props(widget, source as TriggerSource, external)
  }
}
