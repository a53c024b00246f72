import type { ViewportState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { viewportView } from '../popup/viewportView.js'
import { menuOf } from './context.js'

export type MenuViewportProps = NoProps

/**
 * Holds the content of a menu that has several triggers, and lets you animate the change between them. The new content
 * is in a child with `data-current`, and a copy of the old content is in a child with `data-previous`.
 * @attributes data-activation-direction data-transitioning data-instant
 * @variables --popup-width --popup-height --positioner-width --positioner-height
 */
export const MenuViewport = definePart<MenuViewportProps, ViewportState>({
  name: 'MenuViewport',
  tag: 'div',
  props: {},
  setup: (props, context) => viewportView(menuOf(), props, context),
})
