import { computed, shallowRef } from 'vue'
import { mergeInto } from '../../src/props/mergeProps.js'
import { holderSlot, refOf, resolver } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { ImageLoader } from './ImageLoader.js'
import type {
  AvatarFallbackOptions,
  AvatarImageOptions,
  ImageLoadingStatus,
  UseAvatarParameters,
  UseAvatarReturnValue,
} from './useAvatar.types.js'
import { useFallback } from './useFallback.js'

/** An image, with a fallback that shows until the image has loaded. */
export function useAvatar(parameters: UseAvatarParameters = {}): UseAvatarReturnValue {
  const options = readParameters<AvatarImageOptions & AvatarFallbackOptions>(parameters)
  const status = shallowRef<ImageLoadingStatus>('idle')
  const loader = new ImageLoader(status, options, emitTo(parameters))
  const getImageProps = resolver((external) => loader.props(external), parameters.imageRef)

  return {
    imageLoadingStatus: computed(() => status.value),
    imageMounted: computed(() => loader.mounted),
    fallbackMounted: useFallback(status, options),
    ...holderSlot(parameters, plainProps),
    getImageProps,
    getFallbackProps: resolver(plainProps),
    imageRef: refOf(getImageProps),
  }
}

/** Plinth adds no props of its own to the root or the fallback. */
export const plainProps = (external: Props) => mergeInto({}, external)
