import { computed, onScopeDispose, shallowRef, type Ref } from 'vue'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { Timer } from '../../src/Timer.js'
import type { AvatarFallbackOptions, ImageLoadingStatus } from './useAvatar.types.js'

/** Returns whether an avatar's fallback should be shown. */
export function useFallback(status: Ref<ImageLoadingStatus>, options: AvatarFallbackOptions) {
  const hasWaited = shallowRef(!options.delay)
  if (!hasWaited.value) {
    const timer = new Timer()
    new Mounting().after(() => timer.start(options.delay ?? 0, () => (hasWaited.value = true)))
    onScopeDispose(() => timer.clear(), true)
  }
  return computed(() => status.value !== 'loaded' && (hasWaited.value || !options.delay))
}
