import { onScopeDispose, watch, type InjectionKey, type Ref } from 'vue'
import { writeAttributes } from '../../src/dom/write.js'
import { ElementPresence } from '../../src/presence/ElementPresence.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import type { Props } from '../../src/types.js'
import type { AvatarImageOptions, ImageLoadingStatus } from './useAvatar.types.js'

export const AVATAR: InjectionKey<Ref<ImageLoadingStatus>> = Symbol()

/** Loads an avatar's image, and shows it once it has loaded. */
export class ImageLoader {
  readonly shown: ElementPresence
  private readonly mounting = new Mounting()
  private preloading?: HTMLImageElement
  private reported?: ImageLoadingStatus

  constructor(
    private readonly status: Ref<ImageLoadingStatus>,
    private readonly options: AvatarImageOptions,
    private readonly emit: Emit,
  ) {
    const { isOnServer, isHydrating } = this.mounting
    // Load at once, so that a cached image shows in the first render. During hydration, wait, because the first render
    // must match the server's HTML.
    if (isHydrating) this.mounting.after(this.load)
    else if (!isOnServer && typeof Image !== 'undefined') this.load()
    watch(() => JSON.stringify([this.source, options.keepMounted]), this.load)
    this.shown = new ElementPresence(() => status.value === 'loaded')

    onScopeDispose(() => {
      this.preloading = undefined
      status.value = 'idle'
    }, true)
  }

  get mounted() {
    return !!this.options.keepMounted || this.shown.presence.mounted
  }

  /** The order matters: some browsers start the request as soon as `srcset` or `src` is set. */
  private get source() {
    const { crossorigin, referrerpolicy, sizes, srcset, src } = this.options
    return { crossorigin, referrerpolicy, sizes, srcset, src: src || undefined }
  }

  props(external: Props) {
    const own = { alt: '', ...this.shown.props() }
    if (this.options.keepMounted) mergeInto(own, this.inPlaceProps())
    return mergeInto(mergeInto(own, external), this.source)
  }

  private inPlaceProps() {
    const status = this.status.value
    return {
      // Until the image has loaded, screen readers read the fallback instead.
      'aria-hidden': status === 'loaded' ? undefined : true,
      'data-loading': flag(status === 'loading' || status === 'idle'),
      'data-error': flag(status === 'error'),
      onLoad: () => this.settle('loaded'),
      onError: () => this.settle('error'),
    }
  }

  private readonly load = () => {
    const { src, srcset, keepMounted } = this.options
    this.preloading = undefined
    if (keepMounted) this.mounting.after(this.inspect)
    else if (src || srcset) this.preload()
    else this.settle('error')
  }

  /** Reads the status from the element, which may have finished loading before our listeners were added. */
  private readonly inspect = () => {
    const { element } = this.shown.view
    const image = element?.querySelector('img') ?? (element as HTMLImageElement | undefined)
    if (!image?.complete) this.settle('loading')
    else this.settle(image.naturalWidth ? 'loaded' : 'error')
  }

  private preload() {
    const image = (this.preloading = new Image())
    const settleAs = (status: ImageLoadingStatus) => () => image === this.preloading && this.settle(status)
    image.onload = settleAs('loaded')
    image.onerror = settleAs('error')
    writeAttributes(image, this.source)
    this.settle(image.complete && image.naturalWidth ? 'loaded' : 'loading')
  }

  private settle(status: ImageLoadingStatus) {
    this.status.value = status
    if (status === this.reported) return
    this.reported = status
    this.mounting.after(() => this.emit('loadingStatusChange', status))
  }
}
