import { shallowRef } from 'vue'
import type { Cause } from '../../src/reactivity/emit.js'
import type { Feedback } from './Feedback.js'
import { splitTags } from './splitTags.js'
import type { TagsControl } from './TagsControl.js'

/** The editing of one tag in place. */
export class TagEdit {
  private readonly edited = shallowRef<{ index: number; tag: string }>()

  constructor(
    private readonly control: TagsControl,
    private readonly feedback: Feedback,
  ) {}

  /** The index of the tag that is being edited. There is none once the app has taken that tag away. */
  get index() {
    const { control } = this
    const edited = this.edited.value
    return edited && control.isEditable && control.value[edited.index] === edited.tag
      ? edited.index
      : undefined
  }

  /** Returns false if the tag cannot be edited. */
  start(index: number) {
    const { value, isEditable, options } = this.control
    const tag = value[index]
    if (!(options.editable ?? true) || !isEditable || tag === undefined) return false
    this.feedback.forgetRejection()
    this.edited.value = { index, tag }
    return true
  }

  /** Replaces the tag, or removes it if the text is blank. Returns false if the text was refused. */
  save(text: string, cause: Cause) {
    const { control, feedback, index } = this
    if (index === undefined) return true
    const tag = control.value[index]!
    if (text.trim() === tag) return true
    const { accepted, rejections } = control.judge(
      splitTags(text, control.options),
      control.value.toSpliced(index, 1),
    )
    feedback.refused(rejections)
    if (rejections.length || !control.replaceAt(index, accepted, cause)) return false
    if (accepted.length) feedback.added(accepted)
    else feedback.removed(tag)
    return true
  }

  end() {
    this.feedback.forgetRejection()
    this.edited.value = undefined
  }

  /** Called when the edit's input is gone. The edit must not start again if the app puts the tag back. */
  endIfStale() {
    if (this.index === undefined) this.edited.value = undefined
  }
}
