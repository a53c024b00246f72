import { windowOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { overrideStyle } from '../dom/write.js'

/** Content that overflows the start of a box does not count in its scroll size, so measuring aligns it to the start. */
const FROM_THE_START = { 'justify-content': 'normal', 'align-items': 'normal', 'align-content': 'normal' }

/** The `width` and `height` that would show all of a box's content. Trying `auto` would end a running transition. */
export function contentSizeOf(box: HTMLElement) {
  const restore = overrideStyle(box, FROM_THE_START)
  const style = windowOf(box).getComputedStyle(box)
  const sum = (a: string, b: string) => (parseFloat(a) || 0) + (parseFloat(b) || 0)
  const [x, y] =
    style.boxSizing === 'border-box'
      ? [
          sum(style.borderLeftWidth, style.borderRightWidth),
          sum(style.borderTopWidth, style.borderBottomWidth),
        ]
      : [-sum(style.paddingLeft, style.paddingRight), -sum(style.paddingTop, style.paddingBottom)]
  const size = { width: unshadowed(box).scrollWidth + x, height: unshadowed(box).scrollHeight + y }
  restore()
  return size
}
