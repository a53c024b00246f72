import { toolbarButtonProps } from '../../composables/useToolbar/toolbarProps.js'
import type { ToolbarItemOptions } from '../../composables/useToolbar/useToolbar.types.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { itemState, useItem, type ToolbarItemState } from './context.js'

export interface ToolbarButtonProps extends ToolbarItemOptions, NativeButtonOptions {}

/**
 * A button in a toolbar. Render it `as` another family's trigger to put that trigger in the toolbar.
 * @attributes data-orientation data-disabled data-focusable
 */
export const ToolbarButton = definePart<ToolbarButtonProps, ToolbarItemState, 'button'>({
  name: 'ToolbarButton',
  tag: 'button',
  props: { disabled: BOOLEAN, focusableWhenDisabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const item = useItem('ToolbarButton', props)
    return plainView(
      () => itemState(item),
      (external, tag) => toolbarButtonProps(item, external, tag),
    )
  },
})
