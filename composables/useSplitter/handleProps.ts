import { describeForOrca } from '../../src/aria/describeForOrca.js'
import { directionOf } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, isSecondFinger } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { isMainPress } from '../../src/press/followPointer.js'
import { isForInnerControl } from '../../src/press/innerControl.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import { dragHandle } from './dragHandle.js'
import type { SplitterModel } from './SplitterModel.js'
import type { SplitterHandleOptions } from './useSplitter.types.js'
import { valueProps } from './valueProps.js'

const createHandleKeydown = (splitter: SplitterModel, index: number) => (event: KeyboardEvent) => {
  if (event.target !== event.currentTarget || hasShortcutKey(event) || splitter.cancelDrag) return
  const { key, shiftKey } = event
  const { step = '2%', largeStep = '10%' } = splitter.options
  const { previous, next } = arrowKeys(splitter.orientation, directionOf(splitter.view.root!))
  const cause = { reason: 'keyboard', event }
  const direction = { [previous]: -1, [next]: 1, Home: -1, End: 1 }[key]
  const distance = key.startsWith('Arrow') ? (shiftKey ? largeStep : step) : undefined
  if (direction) splitter.step(index, direction, distance, cause)
  if (direction || (key === 'Enter' && splitter.toggle(index, cause))) consume(event)
}

/** A handle may hold a button, such as one that collapses a panel. */
const createHandlePointerdown = (splitter: SplitterModel, index: number) => (event: PointerEvent) => {
  if (isMainPress(event) && !isSecondFinger(event) && !isForInnerControl(event))
    dragHandle(splitter, index, event)
}

/** A drag must select no text, and the keys go on from where it ends. */
const createHandleMousedown = () => (event: MouseEvent) => {
  if (isForInnerControl(event)) return
  event.preventDefault()
  focus(event.currentTarget as HTMLElement, true)
}

const createListeners = (splitter: SplitterModel, index: number) => ({
  onKeydown: createHandleKeydown(splitter, index),
  onPointerdown: createHandlePointerdown(splitter, index),
  onMousedown: createHandleMousedown(),
})

/** `index` is that of the panel before the handle. A handle that is not between two panels is disabled. */
export function handleProps(
  splitter: SplitterModel,
  index: number,
  options: SplitterHandleOptions,
  external: Props,
) {
  const { orientation, panels, config, view } = splitter
  const panel = panels[index]
  const disabled = isHandleDisabled(splitter, index, options)
  const value = disabled ? undefined : valueProps(splitter, index)
  const own = {
    ref: splitter.handles.refFor(index),
    role: 'separator',
    tabindex: disabled ? undefined : 0,
    style: { flex: 'none', 'touch-action': disabled ? undefined : 'none' },
    'aria-label': external['aria-labelledby'] ? undefined : (config?.messages.resize ?? 'Resize'),
    'aria-orientation': orientation === 'vertical' ? 'horizontal' : 'vertical',
    'aria-controls': panel?.id,
    'data-orientation': orientation,
    'data-dragging': flag(view.dragged === index),
    'data-disabled': flag(disabled),
    ...value,
    ...(!disabled && createListeners(splitter, index)),
  }
  mergeInto(own, describeForOrca(value?.['aria-valuetext'], external))
  return mergeInto(own, external)
}

export const isHandleDisabled = (
  splitter: SplitterModel,
  index: number,
  { disabled }: SplitterHandleOptions,
) => !!disabled || splitter.disabled || !splitter.isBetweenPanels(index)
