import type { InjectionKey } from 'vue'
import type { TagsModel } from '../../composables/useTagsInput/TagsModel.js'
import type { TagOptions, TagRejection } from '../../composables/useTagsInput/useTagsInput.types.js'
import type { EditableState } from '../../src/form/control.types.js'

export const TAGS: InjectionKey<TagsModel> = Symbol()
/** The props of the tag around a part. */
export const TAG: InjectionKey<TagOptions> = Symbol()

export interface TagsInputState extends EditableState {
  /** The tags. */
  value: readonly string[]
  /** Why the last text was refused, until the user types again. */
  rejection: TagRejection | undefined
}

export const stateOf = ({ control, feedback }: TagsModel): TagsInputState => ({
  ...control.editableState,
  value: control.value,
  rejection: feedback.rejection.value,
})
