import { computed, nextTick, shallowRef, type Ref } from 'vue'
import { hasFocusWithin } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import { isLeaving } from '../../src/form/nativeEvents.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props, RefTarget } from '../../src/types.js'
import type {
  UseVisuallyHiddenParameters,
  UseVisuallyHiddenReturnValue,
  VisuallyHiddenOptions,
} from './useVisuallyHidden.types.js'

/** `position: absolute` would make the page scroll, if the element is far down in a box that is not positioned. */
const HIDDEN = {
  position: 'fixed',
  width: '1px',
  height: '1px',
  margin: '-1px',
  padding: 0,
  border: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
}

/** Hides an element from sight, but not from screen readers. */
export function useVisuallyHidden(
  parameters: UseVisuallyHiddenParameters = {},
): UseVisuallyHiddenReturnValue {
  const options = readParameters<VisuallyHiddenOptions>(parameters)
  const hasFocus = shallowRef(false)
  return {
    visible: computed(() => isVisible(options, hasFocus)),
    ...rootSlot(parameters, (external) => visuallyHiddenProps(options, hasFocus, external)),
  }
}

export const isVisible = ({ focusable }: VisuallyHiddenOptions, hasFocus: Ref<boolean>) =>
  !!focusable && hasFocus.value

const createHandleFocusin = (hasFocus: Ref<boolean>) => async (event: FocusEvent) => {
  if (hasFocus.value) return
  hasFocus.value = true
  // The browser does not scroll to a fixed element that takes focus.
  await nextTick()
  toElement(event.target)?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
}

const createHandleFocusout = (hasFocus: Ref<boolean>) => (event: FocusEvent) =>
  isLeaving(event) && (hasFocus.value = false)

export function visuallyHiddenProps(options: VisuallyHiddenOptions, hasFocus: Ref<boolean>, external: Props) {
  const visible = isVisible(options, hasFocus)
  const focusProps = options.focusable && {
    // Focus may have entered before hydration.
    ref: (target: RefTarget) =>
      target && nextTick(() => (hasFocus.value = hasFocusWithin(toElement(target)))),
    onFocusin: createHandleFocusin(hasFocus),
    onFocusout: createHandleFocusout(hasFocus),
  }
  const own = mergeInto({ style: visible ? undefined : HIDDEN, 'data-visible': flag(visible) }, focusProps)
  return mergeInto(own, external)
}
