import { h, provide, type VNode } from 'vue'
import { editInputProps } from '../../composables/useTagsInput/editInputProps.js'
import { tagProps } from '../../composables/useTagsInput/useTagsInput.js'
import type { TagOptions } from '../../composables/useTagsInput/useTagsInput.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { definePart } from '../../src/render/definePart.js'
import { appendTo } from '../../src/vue/vnodes.js'
import { warn } from '../../src/warn.js'
import { TAG, TAGS } from './context.js'

export type TagsInputItemProps = TagOptions

export interface TagState {
  /** The tag's text. */
  value: string
  /** Whether the user is editing the tag. */
  editing: boolean
  /** Whether the control is disabled. */
  disabled: boolean
}

/**
 * One tag. Without content, it shows its text. While the user edits it, an `<input>` takes the place of its content or,
 * with `as-child` or `#render`, follows it.
 * @attributes data-editing data-disabled
 */
export const TagsInputItem = definePart<TagsInputItemProps, TagState>({
  name: 'TagsInputItem',
  tag: 'div',
  props: { index: Number },
  setup(props, { slots }) {
    const tags = injectOwner(TAGS, 'TagsInputItem', 'TagsInputRoot')
    if (process.env.NODE_ENV !== 'production' && props.index === undefined)
      warn(
        '<TagsInputItem> needs an `index`. Write <TagsInputItem v-for="(tag, index) in tags" :key="tag" :index>.',
      )
    provide(TAG, props)

    const isEditing = () => props.index !== undefined && tags.edit.index === props.index
    const getText = () => String(tags.control.value[props.index] ?? '')
    return {
      state: liveState(() => ({ value: getText(), editing: isEditing(), disabled: tags.control.disabled })),
      props: (external) => tagProps(tags, props.index, external),
      get slots() {
        return isEditing() && !props.asChild && !slots.render ? { default: () => [] } : undefined
      },
      fallback: getText,
      place(render: () => VNode) {
        const input = isEditing() && h('input', { key: 'edit', ...editInputProps(tags, {}) })
        return input ? appendTo(render(), () => input) : render()
      },
    }
  },
})
