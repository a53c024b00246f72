import type { OpenState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { iconView } from '../picker/views.js'

export type ComboboxIconProps = NoProps

/**
 * An icon in the trigger, which shows that the trigger opens a list.
 * @attributes data-popup-open
 */
export const ComboboxIcon = definePart<ComboboxIconProps, OpenState, 'span'>({
  name: 'ComboboxIcon',
  tag: 'span',
  props: {},
  setup: iconView,
})
