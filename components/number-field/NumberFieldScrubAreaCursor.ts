import { getCurrentInstance, type VNode } from 'vue'
import { scrubCursorProps } from '../../composables/useNumberField/Scrubbing.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { teleport } from '../../src/vue/teleport.js'
import { numberView, SCRUBBING, type NumberFieldState } from './context.js'

export type NumberFieldScrubAreaCursorProps = NoProps

/** The body, unless the top layer would cover that. */
const hostOf = (area: HTMLElement) => area.closest<HTMLElement>('dialog,[popover]') ?? area.ownerDocument.body

/**
 * What stands in for the pointer while scrubbing hides that. Safari keeps its pointer, and does not show this.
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
