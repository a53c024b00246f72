import { toolbarLinkProps } from '../../composables/useToolbar/toolbarProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { useItem, type ToolbarState } from './context.js'

export type ToolbarLinkProps = NoProps

/**
 * A link in a toolbar.
 * @attributes data-orientation
 */
export const ToolbarLink = definePart<ToolbarLinkProps, Pick<ToolbarState, 'orientation'>, 'a'>({
  name: 'ToolbarLink',
  tag: 'a',
  props: {},
  setup() {
    const item = useItem('ToolbarLink', {})
    return plainView(
      () => ({ orientation: item.area.toolbar.orientation }),
      (external) => toolbarLinkProps(item, external),
    )
  },
})
