import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { indentView, type DrawerIndentState } from './context.js'

export type DrawerIndentBackgroundProps = NoProps

/**
 * The background behind a `DrawerIndent`. Place it before the `DrawerIndent`.
 * @attributes data-active data-inactive
 */
export const DrawerIndentBackground = definePart<DrawerIndentBackgroundProps, DrawerIndentState>({
  name: 'DrawerIndentBackground',
  tag: 'div',
  props: {},
  setup: () => indentView((group, external) => group.backgroundProps(external)),
})
