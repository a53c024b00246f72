import { provide } from 'vue'
import { scrubAreaProps, Scrubbing } from '../../composables/useNumberField/Scrubbing.js'
import type { ScrubAreaOptions } from '../../composables/useNumberField/useNumberField.types.js'
import { definePart } from '../../src/render/definePart.js'
import { numberOf, numberView, SCRUBBING, type NumberFieldState } from './context.js'

export type NumberFieldScrubAreaProps = ScrubAreaOptions

/**
 * An area that the user drags to increase or decrease the number.
 * @attributes data-scrubbing data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const NumberFieldScrubArea = definePart<NumberFieldScrubAreaProps, NumberFieldState, 'span'>({
  name: 'NumberFieldScrubArea',
  tag: 'span',
  props: { direction: null, pixelSensitivity: Number, teleportDistance: Number },
  setup(props) {
    const scrubbing = new Scrubbing(numberOf())
    provide(SCRUBBING, scrubbing)
    return numberView(scrubbing.control, (_, external) => scrubAreaProps(scrubbing, props, external))
  },
})
