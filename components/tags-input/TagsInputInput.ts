import { inject, onScopeDispose } from 'vue'
import { tagsInputProps } from '../../composables/useTagsInput/tagsInputProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { AUTOCOMPLETE } from '../autocomplete/context.js'
import { stateOf, TAGS, type TagsInputState } from './context.js'

export type TagsInputInputProps = NoProps

/**
 * The input in which the user types the next tag. For suggestions, put it in an `AutocompleteRoot`, and render it as
 * the `AutocompleteInput` with `as-child`.
 * @attributes data-rejected data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const TagsInputInput = definePart<TagsInputInputProps, TagsInputState, 'input'>({
  name: 'TagsInputInput',
  tag: 'input',
  props: {},
  setup(props, { slots }) {
    const tags = injectOwner(TAGS, 'TagsInputInput', 'TagsInputRoot')
    const { as } = props as { as?: unknown }
    const autocomplete = inject(AUTOCOMPLETE, null)
    if (autocomplete && (props.asChild || slots.render || typeof as === 'object')) {
      tags.suggestFrom(autocomplete)
      onScopeDispose(() => autocomplete.taker === tags && tags.suggestFrom(undefined))
    }
    return plainView(
      () => stateOf(tags),
      (external) => tagsInputProps(tags, external),
    )
  },
})
