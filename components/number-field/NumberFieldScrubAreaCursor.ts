import { getCurrentInstance, type VNode } from 'vue'
import { scrubCursorProps } from '../../composables/useNumberField/Scrubbing.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { teleport } from '../../src/vue/teleport.js'
import { numberView, SCRUBBING, type NumberFieldState } from './context.js'

export type NumberFieldScrubAreaCursorProps = NoProps

/** Where the cursor is teleported: the body, unless an element in the top layer would cover the cursor there. */
const hostOf = (area: HTMLElement) => area.closest<HTMLElement>('dialog,[popover]') ?? area.ownerDocument.body

/**
 * A custom cursor that is shown while scrubbing hides the real pointer. Safari keeps the real pointer, and does not
 * show this part.
 * @attributes data-scrubbing data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const NumberFieldScrubAreaCursor = definePart<
  NumberFieldScrubAreaCursorProps,
  NumberFieldState,
  'span'
>({
  name: 'NumberFieldScrubAreaCursor',
  tag: 'span',
  props: {},
  setup(_props, { expose }) {
    const instance = getCurrentInstance()!
    const scrubbing = injectOwner(SCRUBBING, 'NumberFieldScrubAreaCursor', 'NumberFieldScrubArea')
    expose({
      get $el() {
        return scrubbing.cursor
      },
    })
    const view = numberView(scrubbing.control, (_, external) => scrubCursorProps(scrubbing, external))
    const place = (render: () => VNode) =>
      scrubbing.isLocked.value ? teleport(instance, hostOf(scrubbing.area!), render()) : null
    return Object.assign(view, { place })
  },
})
