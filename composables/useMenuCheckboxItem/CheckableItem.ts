import { toRef } from 'vue'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver } from '../../src/props/resolver.js'
import type { Props, RootRefParameter } from '../../src/types.js'
import { Item } from '../useMenu/Item.js'
import { closeOnPress, itemProps } from '../useMenu/itemProps.js'
import { itemApi } from '../useMenuItem/useMenuItem.js'

/** What checkbox and radio items share. */
export abstract class CheckableItem extends Item {
  abstract readonly role: string
  abstract get checked(): boolean
  abstract press(event: Event): void

  private get checkedAttributes() {
    return { 'data-checked': flag(this.checked), 'data-unchecked': flag(!this.checked) }
  }

  props(external: Props, tag?: string) {
    const onClick = (event: Event) => {
      this.press(event)
      closeOnPress(this, event)
    }
    return itemProps(this, external, tag, {
      role: this.role,
      'aria-checked': this.checked,
      ...this.checkedAttributes,
      onClick,
    })
  }

  indicatorProps(external: Props) {
    const own = {
      'aria-hidden': true,
      ...this.checkedAttributes,
      'data-highlighted': flag(this.highlighted.value),
      'data-disabled': flag(this.disabled),
    }
    return mergeInto(own, external)
  }
}

export function checkableApi(item: CheckableItem, parameters: RootRefParameter) {
  return {
    ...itemApi(item, parameters, (external) => item.props(external)),
    checked: toRef(() => item.checked),
    getIndicatorProps: resolver<object>((external) => item.indicatorProps(external)),
  }
}
