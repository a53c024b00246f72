import { plainProps } from '../../composables/useAvatar/useAvatar.js'
import type { AvatarFallbackOptions } from '../../composables/useAvatar/useAvatar.types.js'
import { useFallback } from '../../composables/useAvatar/useFallback.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import { imageStatusOf, type AvatarState } from './context.js'

export type AvatarFallbackProps = AvatarFallbackOptions

/** The content that is shown while no image has loaded. */
export const AvatarFallback = definePart<AvatarFallbackProps, AvatarState, 'span'>({
  name: 'AvatarFallback',
  tag: 'span',
  props: { delay: Number },
  setup(props) {
    const status = imageStatusOf()
    const isShown = useFallback(status, props)
    return {
      state: lazyState(status, { imageLoadingStatus: () => status.value }),
      props: plainProps,
      place: (render) => (isShown.value ? render() : null),
    }
  },
})
