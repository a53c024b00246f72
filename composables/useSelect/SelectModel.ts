import { shallowReactive } from 'vue'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import { focus } from '../../src/dom/focus.js'
import { OptionList } from '../../src/picker/OptionList.js'
import { Picker, type AnyPickerOptions } from '../../src/picker/Picker.js'
import type { AlignmentOptions } from './useSelect.types.js'

export interface AnySelectOptions extends AnyPickerOptions, AlignmentOptions {}

/** A picker with a button, whose items take real focus. */
export class SelectModel extends Picker<AnySelectOptions> {
  /** The element in the trigger that shows the label. */
  valueElement?: HTMLElement
  private lazyOverflow?: { up: boolean; down: boolean }

  protected createList() {
    return new OptionList({
      typeahead: new Typeahead(),
      getPopup: () => this.popup.view.popup,
      getNavigation: () => ({ orientation: 'vertical', dir: this.popup.dir, loop: false }),
      canReveal: () => this.canReveal,
      moveFocus: () => this.focusList(),
    })
  }

  get isModal() {
    return this.options.modal ?? true
  }

  /** Whether it is asked to lie over its trigger, which it may not have room to. */
  get wantsAlignment() {
    const part = this.anchoring.part as AlignmentOptions | undefined
    const isAsked = part?.alignItemWithTrigger ?? this.options.alignItemWithTrigger ?? true
    return isAsked && this.pointerType !== 'touch' && !this.anchoring.option('anchor')
  }

  get isAligned() {
    return (this.anchoring.side as string) === 'none'
  }

  /** The ways in which its list has more than it shows. */
  get overflow() {
    return (this.lazyOverflow ??= shallowReactive({ up: false, down: false }))
  }

  focusList() {
    const { collection, element } = this.list
    focus(collection.element ?? element, !!this.pointerType)
  }

  pick(value: unknown, event: Event) {
    const isTaken = this.isEditable && this.choose(value, { reason: 'item-press', event })
    if (isTaken && !this.options.multiple) this.popup.close('item-press', event)
  }

  hover(key: unknown, event: PointerEvent) {
    const { collection } = this.list
    if (this.popup.open && key !== collection.current) collection.moveTo(key, { reason: 'pointer', event })
  }
}
