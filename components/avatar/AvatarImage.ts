import { ImageLoader } from '../../composables/useAvatar/ImageLoader.js'
import type { AvatarImageEvents, AvatarImageOptions } from '../../composables/useAvatar/useAvatar.types.js'
import type { TransitionState } from '../../src/popup/popup.types.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { imageStatusOf, type AvatarState } from './context.js'

export interface AvatarImageProps extends AvatarImageOptions, AvatarImageEvents {}

interface AvatarImageState extends AvatarState, Pick<TransitionState, 'transitionStatus'> {}

/**
 * The image. It is rendered once it has loaded, unless it is kept mounted.
 * @attributes data-loading data-error data-starting-style data-ending-style
 */
export const AvatarImage = definePart<AvatarImageProps, AvatarImageState, 'img'>({
  name: 'AvatarImage',
  tag: 'img',
  props: {
    src: String,
    srcset: String,
    sizes: String,
    crossorigin: null,
    referrerpolicy: null,
    keepMounted: BOOLEAN,
  },
  emits: ['loadingStatusChange'],
  setup(props, { emit }) {
    const status = imageStatusOf()
    const loader = new ImageLoader(status, props, emit)
    return {
      state: liveState(() => ({
        imageLoadingStatus: status.value,
        transitionStatus: loader.shown.presence.status,
      })),
      props: (external) => loader.props(external),
      place: (render) => (loader.mounted ? render() : null),
    }
  },
})
