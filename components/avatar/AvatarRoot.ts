import { provide, shallowRef } from 'vue'
import { AVATAR } from '../../composables/useAvatar/ImageLoader.js'
import { plainProps } from '../../composables/useAvatar/useAvatar.js'
import type { ImageLoadingStatus } from '../../composables/useAvatar/useAvatar.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import type { AvatarState } from './context.js'

export type AvatarRootProps = NoProps

/** The container of an avatar's image and its fallback. */
export const AvatarRoot = definePart<AvatarRootProps, AvatarState, 'span'>({
  name: 'AvatarRoot',
  tag: 'span',
  props: {},
  setup() {
    const status = shallowRef<ImageLoadingStatus>('idle')
    provide(AVATAR, status)
    return { state: lazyState(status, { imageLoadingStatus: () => status.value }), props: plainProps }
  },
})
