import { AVATAR } from '../../composables/useAvatar/ImageLoader.js'
import type { ImageLoadingStatus } from '../../composables/useAvatar/useAvatar.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export interface AvatarState {
  /** The loading status of the image. It is `idle` on a server, and while there is no image part. */
  imageLoadingStatus: ImageLoadingStatus
}

export const imageStatusOf = () => injectOwner(AVATAR, partName(), 'AvatarRoot')
