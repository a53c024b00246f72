import type { ImgHTMLAttributes, Ref } from 'vue'
import type {
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  Reactive,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export type ImageLoadingStatus = 'idle' | 'loading' | 'loaded' | 'error'

export interface AvatarImageOptions {
  /** The image's address. With neither this nor `srcset`, the status is `error`. */
  src?: string | null
  /** Its addresses at several sizes. */
  srcset?: string
  /** The sizes at which it is shown. */
  sizes?: string
  /** How it is fetched from another origin. */
  crossorigin?: ImgHTMLAttributes['crossorigin']
  /** What its request tells of this page. */
  referrerpolicy?: ImgHTMLAttributes['referrerpolicy']
  /**
   * Keeps the element in the page and loads the image there, as `loading="lazy"` and image components need.
   * @default false
   */
  keepMounted?: boolean
}

export interface AvatarImageEvents {
  /** The image has begun to load, has loaded or has failed. @vue-ignore */
  onLoadingStatusChange?: (status: ImageLoadingStatus) => void
}

export interface AvatarFallbackOptions {
  /**
   * Milliseconds before the fallback may show, so that an image that loads quickly does not make it flash.
   * @default 0
   */
  delay?: number
}

export interface UseAvatarParameters
  extends Reactive<AvatarImageOptions & AvatarFallbackOptions>, AvatarImageEvents, RootRefParameter {
  /** Also receives the image element. */
  imageRef?: ElementRef
}

export interface UseAvatarReturnValue extends RootReturnValue {
  /** How far the image has come. It is `idle` on a server. */
  imageLoadingStatus: Readonly<Ref<ImageLoadingStatus>>
  /** The condition for the image's `v-if`. */
  imageMounted: Readonly<Ref<boolean>>
  /** The condition for the fallback's `v-if`. */
  fallbackMounted: Readonly<Ref<boolean>>
  /** Props for the `<img>`. */
  getImageProps: Resolver<ElementSlotProps>
  /** Props for what shows in its place. */
  getFallbackProps: Resolver<ElementSlotProps>
  /** The ref that `getImageProps` binds. */
  imageRef: FunctionRef
}

export type UseAvatarRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAvatarImageSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAvatarFallbackSlotProps<External = object> = SlotProps<ElementSlotProps, External>
