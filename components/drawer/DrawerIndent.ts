import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { indentView, type DrawerIndentState } from './context.js'

export type DrawerIndentProps = NoProps

/**
 * A wrapper for your app, so that CSS can scale or move the app while a drawer is open.
 * @attributes data-active data-inactive
 * @variables --drawer-swipe-progress --drawer-height
 */
export const DrawerIndent = definePart<DrawerIndentProps, DrawerIndentState>({
  name: 'DrawerIndent',
  tag: 'div',
  isContainer: true,
  props: {},
  setup: () => indentView((group, external) => group.indentProps(external)),
})
