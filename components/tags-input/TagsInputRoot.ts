import { provide } from 'vue'
import { TagsModel } from '../../composables/useTagsInput/TagsModel.js'
import { tagsHiddenInputs, tagsRootProps } from '../../composables/useTagsInput/useTagsInput.js'
import type {
  TagsInputEvents,
  TagsInputFunctions,
  TagsInputOptions,
} from '../../composables/useTagsInput/useTagsInput.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { Part } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { editableDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { exposeInput, withInputs } from '../form/innerInput.js'
import type { HasInput } from '../form/parts.types.js'
import { stateOf, TAGS, type TagsInputState } from './context.js'

export interface TagsInputRootProps
  extends
    TagsInputOptions,
    TagsInputFunctions,
    TagsInputEvents,
    ValueModelProps<readonly string[] | null, string[]> {
  /** Called with the input's new text, for `v-model:input-value`. @vue-ignore */
  'onUpdate:inputValue'?: (inputValue: string) => void
}

/**
 * The box around the tags and the input. It holds the value, and renders the hidden inputs that submit it. The template
 * ref exposes the visible input as `input`.
 * @attributes data-rejected data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const TagsInputRoot = definePart<TagsInputRootProps, TagsInputState>({
  name: 'TagsInputRoot',
  tag: 'div',
  isContainer: true,
  props: {
    ...editableDeclarations,
    ...valueDeclarations,
    inputValue: String,
    delimiters: null,
    max: Number,
    addOnBlur: BOOLEAN,
    allowDuplicates: BOOLEAN,
    editable: BOOLEAN,
    validateTag: Function,
    id: String,
  },
  emits: [...VALUE_EVENTS, 'inputValueChange', 'update:inputValue', 'tagReject'],
  setup(props, context) {
    const tags = new TagsModel(...withPlainModel(props, context.emit, 'value'), useSurroundings())
    provide(TAGS, tags)
    exposeInput(context, () => tags.input)
    return {
      state: liveState(() => stateOf(tags)),
      props: (external) => tagsRootProps(tags, external),
      place: withInputs(() => tagsHiddenInputs(tags)),
    }
  },
}) as Part<TagsInputRootProps, TagsInputState, 'div', HasInput>
