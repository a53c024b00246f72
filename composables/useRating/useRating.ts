import { computed } from 'vue'
import { hiddenInputApi } from '../../src/form/hiddenInputApi.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { memberResolver, rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { RatingControl } from './RatingControl.js'
import { ratingInputProps, ratingItemProps, ratingProps } from './ratingProps.js'
import type {
  RatingItemOptions,
  RatingOptions,
  UseRatingParameters,
  UseRatingReturnValue,
} from './useRating.types.js'

/** A row of stars, or of any other items, that holds a number, for your own elements. */
export function useRating(parameters: UseRatingParameters = {}): UseRatingReturnValue {
  const options = readParameters<RatingOptions>(parameters)
  const rating = new RatingControl(options, emitTo(parameters), surroundingsOf(parameters, 'useRating'))

  return {
    value: computed(() => rating.value),
    preview: computed(() => rating.preview),
    items: computed(() => rating.itemValues),
    disabled: computed(() => rating.disabled),
    ...rootSlot(parameters, (external) => ratingProps(rating, external)),
    ...hiddenInputApi(parameters, () => ratingInputProps(rating)),
    getItemProps: memberResolver((item: RatingItemOptions, external) =>
      ratingItemProps(rating, item, external),
    ),
  }
}
