import type { InjectionKey } from 'vue'
import type { RatingControl } from '../../composables/useRating/RatingControl.js'

export const RATING: InjectionKey<RatingControl> = Symbol()
