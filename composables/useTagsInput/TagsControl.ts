import { shallowReactive } from 'vue'
import { findConfig } from '../../src/config/findConfig.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import type { Cause } from '../../src/reactivity/emit.js'
import type { TagRejection, TagsInputFunctions, TagsInputOptions } from './useTagsInput.types.js'

type Tags = readonly string[]

export type AnyTagsOptions = TagsInputOptions & TagsInputFunctions

const NONE: Tags = []

/** The form control of a tags input, with the rules for what may become a tag. */
export class TagsControl extends ValueControl<Tags, AnyTagsOptions> {
  readonly config = findConfig()
  readonly view = shallowReactive<{ chips?: HTMLElement; input?: HTMLElement }>({})

  /** Called when the form resets the value. */
  onReset?: (event: Event) => void

  accept(given: unknown): Tags {
    return Array.isArray(given) ? given : NONE
  }

  override get filled() {
    return this.value.length > 0
  }

  override focus() {
    this.view.input?.focus()
  }

  /** Sorts texts into those that may join `tags` and those that may not. Blank texts are neither. */
  judge(texts: readonly string[], tags: Tags) {
    const known = new Set(tags)
    const accepted: string[] = []
    const rejections: TagRejection[] = []
    for (const text of texts.map((each) => each.trim()).filter(Boolean)) {
      const rejection = this.rejectionOf(text, known, tags.length + accepted.length)
      if (rejection) {
        rejections.push(rejection)
      } else {
        accepted.push(text)
        known.add(text)
      }
    }
    return { accepted, rejections }
  }

  /** Like the other changes, it returns false if it was cancelled. */
  append(added: Tags, cause: Cause) {
    return this.edit((tags) => [...tags, ...this.judge(added, tags).accepted], cause, [
      ...this.latest,
      ...added,
    ])
  }

  /** Puts other tags, or none, in the place of the tag that shows at an index. */
  replaceAt(index: number, replacements: Tags, cause: Cause) {
    const tag = this.value[index]!
    const change = (tags: Tags) => {
      // An owner that answers late may have more or fewer tags by now.
      const at = tags[index] === tag ? index : tags.indexOf(tag)
      return at < 0 ? tags : tags.toSpliced(at, 1, ...replacements)
    }
    return this.edit(change, cause)
  }

  protected override reset(event: Event) {
    super.reset(event)
    this.onReset?.(event)
  }

  private edit(change: (tags: Tags) => Tags, cause: Cause, next = change(this.latest)) {
    return this.change(next, cause, { redo: change })
  }

  private rejectionOf(text: string, known: Set<string>, count: number): TagRejection | undefined {
    const { allowDuplicates, max = Infinity, validateTag } = this.options
    const messages = this.config?.messages
    if (!allowDuplicates && known.has(text))
      return {
        text,
        reason: 'duplicate',
        message: messages?.duplicateTag?.(text) ?? `${text} is already there.`,
      }
    if (count >= max)
      return { text, reason: 'max', message: messages?.tooManyTags?.(max) ?? `The limit is ${max}.` }
    const message = validateTag?.(text)
    return typeof message === 'string' && message ? { text, reason: 'invalid', message } : undefined
  }
}
