import { watchPostEffect } from 'vue'
import { Registry } from '../collection/Registry.js'
import { unshadowed } from '../dom/unshadowed.js'
import { writeAttributes } from '../dom/write.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Props } from '../types.js'
import { useAnnouncedText } from './spokenText.js'

export const statusProps = (external: Props) =>
  mergeInto({ role: 'status', 'aria-live': 'polite', 'aria-atomic': true }, external)

/** A widget's status messages, such as "No results". */
export class Statuses {
  private readonly registry = new Registry<object>()

  props(external: Props) {
    // If the user has chosen how the element is announced, it is left alone.
    if (external['aria-live']) return statusProps(external)
    return statusProps(mergeInto({ ref: this.registry.refFor({}) }, external))
  }

  /** Announces the messages in a popup until the scope ends, in place of their own live regions. */
  announceIn(popup: HTMLElement) {
    const getElements = () =>
      this.registry
        .track()
        .elements()
        .filter((element) => unshadowed(popup).contains(element))
    watchPostEffect(() =>
      getElements().forEach((element) => writeAttributes(element, { 'aria-live': 'off' })),
    )
    useAnnouncedText(popup, getElements)
  }
}
