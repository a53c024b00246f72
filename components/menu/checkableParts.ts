import type { VNode } from 'vue'
import { indicatorProps, type CheckableItem } from '../../composables/useMenuCheckboxItem/checkable.js'
import type { Props } from '../../src/types.js'
import { itemState, type MenuItemState } from './itemParts.js'

export interface MenuCheckableState extends MenuItemState {
  /** Whether it is checked. */
  checked: boolean
}

export interface IndicatorProps {
  /**
   * Keeps the indicator in the page while its item is unchecked.
   * @default true
   */
  keepMounted?: boolean
}

export const checkableView = (item: CheckableItem, props: (external: Props, tag?: string) => Props) => ({
  get state(): MenuCheckableState {
    return { ...itemState(item), checked: item.checked }
  },
  props,
})

export const indicatorView = (item: CheckableItem, props: IndicatorProps) =>
  Object.assign(
    checkableView(item, (external) => indicatorProps(item, external)),
    {
      place: (render: () => VNode) => (props.keepMounted === false && !item.checked ? null : render()),
    },
  )
