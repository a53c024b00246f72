import { useEventListener } from '@vueuse/core'
import { onScopeDispose, watch } from 'vue'
import type { Side } from '../../src/anchor/placement.js'
import { optionElements, textElementOf } from '../../src/collection/options.js'
import { windowOf } from '../../src/dom/elements.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { overrideStyle, pixels, writeAttributes, writeStyle } from '../../src/dom/write.js'
import { clamp } from '../../src/number/steps.js'
import { during } from '../../src/reactivity/effects.js'
import type { SelectModel } from './SelectModel.js'

/** The distance, in pixels, that the popup keeps from the viewport's edges. */
const MARGIN = 10
/** The popup is aligned only if its trigger is at least this many pixels from the viewport's top and bottom. */
const ROOM = 20

const FILLING = { 'max-height': '100%', 'box-sizing': 'border-box' }
const SCROLLING = { ...FILLING, 'overflow-y': 'auto', 'overscroll-behavior': 'contain' }

/** An element's offset in the positioner. It ignores scrolling, and any transform of the popup's entry animation. */
function placeIn(positioner: HTMLElement, element: HTMLElement) {
  let [x, y] = [0, 0]
  for (
    let node: Element | null = element;
    node && node !== positioner;
    node = unshadowed(node as HTMLElement).offsetParent
  ) {
    x += unshadowed(node as HTMLElement).offsetLeft + (node === element ? 0 : unshadowed(node).clientLeft)
    y += unshadowed(node as HTMLElement).offsetTop + (node === element ? 0 : unshadowed(node).clientTop)
  }
  return { x, y }
}

/** Places a select's list over its trigger, so that the selected option's text covers the value, if there is room. */
export function useAlignedItem(select: SelectModel) {
  const { popup, anchoring, list } = select.picker
  const undo: (() => void)[] = []
  /** The offset of the positioner's top left corner from the trigger's. */
  let offset: { x: number; y: number } | undefined
  let hasTried = false
  let scrollTop = 0

  function measure(positioner: HTMLElement, trigger: HTMLElement) {
    const { clientWidth, clientHeight } = trigger.ownerDocument.documentElement
    const anchor = trigger.getBoundingClientRect()
    const item = list.registry.elementOf(select.picker.selectedKey) ?? optionElements(list)[0]
    const scroller = list.root
    if (!item || !scroller || anchor.top < ROOM || anchor.bottom > clientHeight - ROOM || !anchor.height)
      return

    // The user's styles for this side, and those that use these variables, decide the popup's size.
    for (const element of [positioner, popup.view.popup]) writeAttributes(element, { 'data-side': 'none' })
    writeStyle(positioner, {
      '--anchor-width': pixels(anchor.width),
      '--anchor-height': pixels(anchor.height),
      '--available-width': pixels(clientWidth - 2 * MARGIN),
      '--available-height': pixels(clientHeight - 2 * MARGIN),
    })

    const text = textElementOf(item) as HTMLElement
    const value = (select.valueElement ?? trigger).getBoundingClientRect()
    const middle = value.height ? value.top + value.height / 2 : anchor.top + anchor.height / 2
    const place = placeIn(positioner, text)
    const { offsetWidth: width, offsetHeight: tallest } = positioner
    const fullTop = middle - place.y - text.offsetHeight / 2
    const fullBottom = fullTop + tallest + scroller.scrollHeight - scroller.clientHeight

    const [highest, lowest] = [Math.max(fullTop, MARGIN), Math.min(fullBottom, clientHeight - MARGIN)]
    const height = Math.min(lowest - highest, tallest)
    if (height < Math.min(tallest, 4 * item.offsetHeight)) return
    const top = clamp(middle - height / 2, highest, lowest - height)
    const left = popup.dir === 'rtl' ? value.right - text.offsetWidth - place.x : value.left - place.x

    undo.push(
      overrideStyle(positioner, { height: pixels(height) }),
      overrideStyle(popup.view.popup!, { ...FILLING, height: '100%' }),
      overrideStyle(scroller, SCROLLING),
    )
    scrollTop = top - fullTop
    writeStyle(positioner, { '--transform-origin': `50% ${pixels(middle - top)}` })
    const x = Math.max(Math.min(left, clientWidth - MARGIN - width), MARGIN)
    return { x: x - anchor.left, y: top - anchor.top, tallest }
  }

  let tallest = 0

  function place(positioner: HTMLElement) {
    const trigger = popup.triggerElement
    if (!hasTried && trigger && select.wantsAlignment) {
      const measured = measure(positioner, trigger)
      offset = measured
      tallest = measured?.tallest ?? 0
      if (!measured)
        for (const each of [positioner, popup.view.popup])
          writeAttributes(each, { 'data-side': anchoring.side })
    }
    hasTried = true
    if (!offset || !trigger) return

    const [anchor, box] = [trigger.getBoundingClientRect(), positioner.getBoundingClientRect()]
    const [x = 0, y = 0] = positioner.style.translate.split(' ').map((length) => parseFloat(length) || 0)
    return {
      x: x + anchor.left + offset.x - box.left,
      y: y + anchor.top + offset.y - box.top,
      outcome: { side: 'none' as Side, align: anchoring.askedAlign, anchorHidden: false },
    }
  }

  /** Scrolling first uses any free room: the list grows, and its options move as if it had scrolled. */
  function grow(scroller: HTMLElement, positioner: HTMLElement) {
    const { top, bottom, height } = positioner.getBoundingClientRect()
    const moved = scroller.scrollTop - scrollTop
    const room =
      moved > 0 ? top - MARGIN : scroller.ownerDocument.documentElement.clientHeight - MARGIN - bottom
    const growth = Math.floor(Math.min(Math.abs(moved), room, tallest - height))
    if (growth > 0) {
      const wanted = scroller.scrollTop - (moved > 0 ? growth : 0)
      positioner.style.setProperty('height', pixels(height + growth), 'important')
      if (moved > 0) offset!.y -= growth
      const { x, y } = place(positioner)!
      writeStyle(positioner, { translate: `${pixels(x)} ${pixels(y)}` })
      scroller.scrollTop = wanted
    }
    scrollTop = scroller.scrollTop
  }

  anchoring.placeOver = place
  // The first placement may recreate the list's layout box, which resets its scroll position. So this waits for it.
  watch(
    () => select.isAligned,
    () => list.root && (list.root.scrollTop = scrollTop),
    { flush: 'pre' },
  )
  during(
    () => select.isAligned && list.root,
    (scroller) => {
      useEventListener(scroller, 'scroll', () => grow(scroller, popup.view.positioner!))
      useEventListener(windowOf(scroller), 'resize', (event) => popup.close('window-resize', event))
    },
  )
  onScopeDispose(() => undo.reverse().forEach((each) => each()))
}
