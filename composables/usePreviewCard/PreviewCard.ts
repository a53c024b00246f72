import type { VirtualElement } from '@floating-ui/vue'
import { shallowRef, toValue, watchEffect, type InjectionKey, type Ref } from 'vue'
import { pathOf } from '../../src/dom/elements.js'
import { lineAt } from '../../src/dom/lineAt.js'
import { listenToPage } from '../../src/dom/listen.js'
import type { Props, Reactive } from '../../src/types.js'
import { isWithin } from '../popup/openPopups.js'
import { Popup } from '../popup/Popup.js'
import type { PositionOptions } from '../popup/popup.types.js'
import type { PreviewCardOptions } from './usePreviewCard.types.js'

export const PREVIEW_CARD: InjectionKey<PreviewCard> = Symbol()

/** The card takes and sets a second spelling of each of these. */
const ALIASES: Record<string, string> = {
  align: 'alignment',
  alignOffset: 'alignmentOffset',
  'data-align': 'data-alignment',
  'data-starting-style': 'data-entering',
  'data-ending-style': 'data-exiting',
}

export class PreviewCard extends Popup<Reactive<PreviewCardOptions>> {
  private line?: Ref<VirtualElement | undefined>

  get delay() {
    return toValue(this.options.delay) ?? 600
  }

  get closeDelay() {
    return toValue(this.options.closeDelay) ?? 300
  }

  override get takesPresses() {
    return false
  }

  closesOnLeave(_: EventTarget[], visited: boolean) {
    return this.hovered || visited || !!this.pointer
  }

  override positioning<Key extends keyof PositionOptions>(key: Key) {
    return super.positioning(key) ?? (ALIASES[key] ? super.positioning(ALIASES[key] as Key) : undefined)
  }

  override extendAttributes(attributes: Props) {
    for (const name in attributes) if (ALIASES[name]) attributes[ALIASES[name]] = attributes[name]
    return attributes
  }

  override get anchor() {
    return this.line?.value ?? super.anchor
  }

  override whileMounted() {
    const line = (this.line = shallowRef<VirtualElement>())
    // The line is kept past closing, so that the card does not jump during its exit.
    watchEffect(() => {
      const { triggerElement, hovered, view } = this
      if (this.open)
        line.value =
          hovered && triggerElement ? lineAt(triggerElement, view.cause!.event as PointerEvent) : undefined
    })
  }

  whileOpen(surface: HTMLElement) {
    listenToPage(surface, 'focusout', (event) => {
      const from = event.composedPath()
      if (!isWithin(this, from) && !from.includes(this.triggerElement!)) return
      const to = pathOf(event.relatedTarget as Node | null)
      // A press on the card's own text moves focus to nowhere.
      const stays = to.length
        ? isWithin(this, to) || to.includes(this.triggerElement!)
        : surface.matches(':hover')
      if (!stays) this.request(false, { reason: 'focus-out', event })
    })
  }
}
