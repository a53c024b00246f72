import { toRaw } from 'vue'
import type { Popup } from '../../src/popup/Popup.js'
import { Trigger, type AnyTriggerOptions, type TriggerKind } from '../../src/popup/Trigger.js'
import type { Props } from '../../src/types.js'

/** A trigger that is also the view of its part. */
export class TriggerView<Widget extends { popup: Popup }> extends Trigger {
  constructor(
    private readonly widget: Widget,
    private readonly kind: TriggerKind<Widget>,
    private readonly given: AnyTriggerOptions,
  ) {
    // The other props need no tracking: only this part's render and listeners read them, and new props render the part
    // again anyway.
    super(widget.popup.triggers, toRaw(given))
  }

  override get payload() {
    return this.given.payload
  }

  get state() {
    return { open: this.open, disabled: this.disabled }
  }

  props(external: Props, tag?: string) {
    return this.kind.props(this.widget, this, external, tag)
  }
}
