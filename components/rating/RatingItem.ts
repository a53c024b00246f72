import { ratingItemProps } from '../../composables/useRating/ratingProps.js'
import type { RatingItemOptions } from '../../composables/useRating/useRating.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { warn } from '../../src/warn.js'
import { RATING } from './context.js'

export type RatingItemProps = RatingItemOptions

export interface RatingItemState {
  /** How much of the item is filled, from 0 to 1. It follows the preview while there is one. */
  fill: number
}

/**
 * One star, or any other symbol. Its `--rating-fill` says how much of it is filled, from 0 to 1.
 * @attributes data-full data-partial data-disabled data-readonly
 * @variables --rating-fill
 */
export const RatingItem = definePart<RatingItemProps, RatingItemState, 'span'>({
  name: 'RatingItem',
  tag: 'span',
  props: { value: Number },
  setup(props) {
    const rating = injectOwner(RATING, 'RatingItem', 'RatingRoot')
    if (process.env.NODE_ENV !== 'production' && !(props.value >= 1))
      warn(
        '<RatingItem> needs a `value` from 1. Write <RatingItem v-for="value in items" :key="value" :value>.',
      )
    return plainView(
      () => ({ fill: rating.fillOf(props.value) }),
      (external) => ratingItemProps(rating, props, external),
    )
  },
})
