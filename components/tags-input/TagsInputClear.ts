import { tagsClearProps } from '../../composables/useTagsInput/useTagsInput.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { presenceView, type KeepMountedProps, type TransitionState } from '../../src/render/presenceView.js'
import type { PressedState } from '../picker/parts.types.js'
import { TAGS } from './context.js'

export interface TagsInputClearProps extends PickerTriggerOptions, KeepMountedProps {}

export interface TagsInputClearState extends TransitionState, PressedState {
  /** Whether there are tags to remove. */
  visible: boolean
}

/**
 * The button that removes all tags and the text. It shows while there are tags.
 * @attributes data-visible data-disabled data-starting-style data-ending-style
 */
export const TagsInputClear = definePart<TagsInputClearProps, TagsInputClearState, 'button'>({
  name: 'TagsInputClear',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN, keepMounted: BOOLEAN },
  setup(props) {
    const tags = injectOwner(TAGS, 'TagsInputClear', 'TagsInputRoot')
    const { control } = tags
    return presenceView(
      {
        isShown: () => control.filled,
        getState: () => ({ visible: control.filled, disabled: !!props.disabled || !control.isEditable }),
        props: (external, tag) => tagsClearProps(tags, props, external, tag),
      },
      props,
    )
  },
})
