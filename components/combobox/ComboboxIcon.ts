import type { OpenState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { iconView } from '../picker/views.js'

export type ComboboxIconProps = NoProps

/**
 * A mark in the trigger that tells that it opens a list.
 * @attributes data-popup-open
 */
export const ComboboxIcon = definePart<ComboboxIconProps, OpenState, 'span'>({
  name: 'ComboboxIcon',
  tag: 'span',
  props: {},
  setup: iconView,
})
