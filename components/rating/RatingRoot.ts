import { provide } from 'vue'
import { RatingControl } from '../../composables/useRating/RatingControl.js'
import { ratingInputProps, ratingProps } from '../../composables/useRating/ratingProps.js'
import type { RatingEvents, RatingOptions } from '../../composables/useRating/useRating.types.js'
import type { EditableState } from '../../src/form/control.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { Part } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { editableDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { exposeInput, withInput } from '../form/innerInput.js'
import type { HasInput } from '../form/parts.types.js'
import { RATING } from './context.js'

export interface RatingRootProps extends RatingOptions, RatingEvents, ValueModelProps<number | null> {}

export interface RatingState extends EditableState {
  /** The rating, or `null` for none. */
  value: number | null
  /** The rating under the mouse, or `null`. */
  preview: number | null
  /** The `value` of each item, from 1 to `max`. */
  items: number[]
}

/**
 * The row of items. It holds the value, takes focus, and renders the hidden input that submits the value. The template
 * ref exposes that as `input`.
 * @attributes data-previewing data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const RatingRoot = definePart<RatingRootProps, RatingState>({
  name: 'RatingRoot',
  tag: 'div',
  isContainer: true,
  props: { ...editableDeclarations, ...valueDeclarations, max: Number, step: Number, clearable: BOOLEAN },
  emits: VALUE_EVENTS,
  setup(props, context) {
    const rating = new RatingControl(...withPlainModel(props, context.emit, 'value'), useSurroundings())
    provide(RATING, rating)
    exposeInput(context, () => rating.inputs[0])
    return {
      state: liveState(() => {
        const { editableState, value, preview, itemValues } = rating
        return { ...editableState, value, preview, items: itemValues }
      }),
      props: (external) => ratingProps(rating, external),
      place: withInput(() => ratingInputProps(rating)),
    }
  },
}) as Part<RatingRootProps, RatingState, 'div', HasInput>
