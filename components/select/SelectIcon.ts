import type { OpenState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { iconView } from '../picker/views.js'

export type SelectIconProps = NoProps

/**
 * An icon in the trigger, which shows that the trigger opens a list.
 * @attributes data-popup-open
 */
export const SelectIcon = definePart<SelectIconProps, OpenState, 'span'>({
  name: 'SelectIcon',
  tag: 'span',
  props: {},
  setup: iconView,
})
