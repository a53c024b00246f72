import { toRaw } from 'vue'
import { Popup, type RequestDetails } from '../../src/popup/Popup.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { Controlled } from '../../src/reactivity/Controlled.js'
import type { Emit } from '../../src/reactivity/emit.js'

/** A popup whose state is the value of the trigger that has it open. With no popup element, it shows in its viewport. */
export class ValuePopup extends Popup {
  constructor(
    private readonly choice: Controlled<unknown>,
    isOpen: () => boolean,
    emit: Emit,
    private readonly isNested: boolean,
  ) {
    super(
      {
        get open() {
          return isOpen()
        },
      },
      emit,
    )
  }

  get isInline() {
    return !super.surface && !!this.view.viewport
  }

  /** Whether it is a section of another menu's content, which always has one item showing. */
  get isFixed() {
    return this.isNested && this.isInline
  }

  override get surface() {
    return super.surface ?? this.view.viewport
  }

  /** The trigger follows the value, which its owner may refuse to change. */
  protected override ask(open: boolean, trigger: Trigger | undefined, details: RequestDetails) {
    if (!open && this.isFixed && details.reason !== 'imperative-action') return false
    return this.choice.request(open ? toRaw(trigger!.options.value) : null, details)
  }
}
