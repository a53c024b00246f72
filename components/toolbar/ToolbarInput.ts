import { toolbarInputProps } from '../../composables/useToolbar/toolbarProps.js'
import type { ToolbarItemOptions } from '../../composables/useToolbar/useToolbar.types.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { itemState, useItem, type ToolbarItemState } from './context.js'

export interface ToolbarInputProps extends ToolbarItemOptions {
  /** The text to start with. */
  defaultValue?: string | number
}

/**
 * A field in a toolbar. The arrow keys leave it from the ends of its text. Render it `as` an `Input` for `v-model`.
 * @attributes data-orientation data-disabled data-focusable
 */
export const ToolbarInput = definePart<ToolbarInputProps, ToolbarItemState, 'input'>({
  name: 'ToolbarInput',
  tag: 'input',
  props: { disabled: BOOLEAN, focusableWhenDisabled: BOOLEAN, defaultValue: [String, Number] },
  setup(props) {
    const item = useItem('ToolbarInput', props)
    const { isOnServer } = new Mounting()
    // In a browser, Vue would set a `value` again with each render, over what has been typed.
    const defaultsFor = (tag?: string) =>
      mergeInto({}, { [isOnServer && tag === 'input' ? 'value' : 'defaultValue']: props.defaultValue })

    return plainView(
      () => itemState(item),
      (external, tag) => toolbarInputProps(item, mergeInto(defaultsFor(tag), external)),
    )
  },
})
