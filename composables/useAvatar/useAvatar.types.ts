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
  /** The image's URL. With neither this nor `srcset`, the status is `error`. */
  src?: string | null
  /** The image's URLs at several sizes, as in the `srcset` attribute. */
  srcset?: string
  /** The sizes at which the image is shown, as in the `sizes` attribute. */
  sizes?: string
  /** The CORS mode for fetching the image from another origin. */
  crossorigin?: ImgHTMLAttributes['crossorigin']
  /** Which referrer is sent with the request for the image. */
  referrerpolicy?: ImgHTMLAttributes['referrerpolicy']
  /**
   * Keeps the `<img>` mounted and lets it load the image itself. `loading="lazy"` and image components need this.
   * @default false
   */
  keepMounted?: boolean
}

export interface AvatarImageEvents {
  /** Called when the image starts loading, has loaded or has failed. @vue-ignore */
  onLoadingStatusChange?: (status: ImageLoadingStatus) => void
}

export interface AvatarFallbackOptions {
  /**
   * How many milliseconds to wait before showing the fallback, so that it does not flash when the image loads quickly.
   * @default 0
   */
  delay?: number
}

export interface UseAvatarParameters
  extends Reactive<AvatarImageOptions & AvatarFallbackOptions>, AvatarImageEvents, RootRefParameter {
  /** A ref of your own that also receives the image element. */
  imageRef?: ElementRef
}

export interface UseAvatarReturnValue extends RootReturnValue {
  /** The image's loading status. It is `idle` on a server. */
  imageLoadingStatus: Readonly<Ref<ImageLoadingStatus>>
  /** The condition for the image's `v-if`. */
  imageMounted: Readonly<Ref<boolean>>
  /** The condition for the fallback's `v-if`. */
  fallbackMounted: Readonly<Ref<boolean>>
  /** Props for the `<img>`. */
  getImageProps: Resolver<ElementSlotProps>
  /** Props for the fallback, which shows instead of the image. */
  getFallbackProps: Resolver<ElementSlotProps>
  /** The ref that `getImageProps` binds. */
  imageRef: FunctionRef
}

export type UseAvatarRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAvatarImageSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseAvatarFallbackSlotProps<External = object> = SlotProps<ElementSlotProps, External>
