import type { InjectionKey } from 'vue'
import { Anchoring } from '../../src/anchor/Anchoring.js'
import type { HoverIntent } from '../../src/hover/HoverIntent.js'
import { anchoredAttributes, type AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import { hoverIntentOf } from '../../src/popup/hoverTrigger.js'
import { Popup } from '../../src/popup/Popup.js'
import type { Instant, Slot } from '../../src/popup/popup.types.js'
import type { ComposableSetting, AddRootProps } from '../../src/popup/sharedOptions.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { withAliases } from '../../src/reactivity/withAliases.js'
import type { PreviewCardOptions, PreviewCardPositionOptions } from './usePreviewCard.types.js'

export const PREVIEW_CARD: InjectionKey<PreviewCard> = Symbol()

// The card also accepts these options, and sets these attributes, under a second name.
const OPTION_ALIASES = { align: 'alignment', alignOffset: 'alignmentOffset' }
const ATTRIBUTE_ALIASES = {
  'data-align': 'data-alignment',
  'data-starting-style': 'data-entering',
  'data-ending-style': 'data-exiting',
}

export const withCardAliases = (options: PreviewCardPositionOptions) => withAliases(options, OPTION_ALIASES)

/** A card's state, and the values derived from its options. Its behaviours are listed in `usePreviewCard.ts`. */
export class PreviewCard implements AnchoredWidget {
  readonly popup: Popup
  readonly anchoring: Anchoring
  readonly addRootProps?: AddRootProps
  private lazyHover?: HoverIntent<Trigger>

  constructor(
    private readonly options: PreviewCardOptions,
    emit: Emit,
    { position, addRootProps }: ComposableSetting<PreviewCardPositionOptions> = {},
  ) {
    this.addRootProps = addRootProps
    this.popup = new Popup(options, emit)
    this.anchoring = new Anchoring(position && withCardAliases(position))
  }

  get hover() {
    return (this.lazyHover ??= hoverIntentOf(this.popup, (trigger) => this.delayOf(trigger)))
  }

  get closeDelay() {
    return this.popup.trigger?.options.closeDelay ?? this.options.closeDelay ?? 300
  }

  get blocksPointer() {
    return false
  }

  get instant(): Instant {
    const reason = this.popup.view.cause?.reason
    if (reason === 'trigger-focus') return 'focus'
    return reason === 'escape-key' ? 'dismiss' : undefined
  }

  delayOf(trigger: Trigger) {
    return trigger.options.delay ?? this.options.delay ?? 600
  }

  attributesOf(slot: Slot) {
    const attributes = anchoredAttributes(this, slot)
    for (const [name, alias] of Object.entries(ATTRIBUTE_ALIASES)) {
      if (name in attributes) attributes[alias] = attributes[name]
    }
    return attributes
  }
}
