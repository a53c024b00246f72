import { tagRemoveProps } from '../../composables/useTagsInput/useTagsInput.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import type { PressedState } from '../picker/parts.types.js'
import { TAG, TAGS } from './context.js'

export type TagsInputItemRemoveProps = PickerTriggerOptions

/**
 * The button inside a tag that removes it. It is named after the tag.
 * @attributes data-disabled
 */
export const TagsInputItemRemove = definePart<TagsInputItemRemoveProps, PressedState, 'button'>({
  name: 'TagsInputItemRemove',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const item = injectOwner(TAG, 'TagsInputItemRemove', 'TagsInputItem')
    const tags = injectOwner(TAGS, 'TagsInputItemRemove', 'TagsInputRoot')
    return plainView(
      () => ({ disabled: !!props.disabled || !tags.control.isEditable }),
      (external, tag) => tagRemoveProps(tags, item.index, props, external, tag),
    )
  },
})
