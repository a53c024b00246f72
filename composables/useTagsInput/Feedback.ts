import { shallowRef } from 'vue'
import { ControlSpeech } from '../../src/form/ControlSpeech.js'
import type { TagsControl } from './TagsControl.js'
import type { TagRejection } from './useTagsInput.types.js'

const reasonsOf = (rejections: TagRejection[]) =>
  [...new Set(rejections.map(({ message }) => message))].join(' ')

/** Tells the app and screen readers what has become of the user's text and tags. */
export class Feedback {
  private readonly speech: ControlSpeech
  /** Why the last text was refused, until the user goes on. */
  readonly rejection = shallowRef<TagRejection>()

  constructor(private readonly control: TagsControl) {
    this.speech = new ControlSpeech(control)
  }

  private get messages() {
    return this.control.config?.messages
  }

  forgetRejection() {
    this.rejection.value = undefined
  }

  refused(rejections: TagRejection[]) {
    this.rejection.value = rejections[0]
    for (const rejection of rejections) this.control.emit('tagReject', rejection)
    if (rejections.length) this.speech.say(reasonsOf(rejections))
  }

  /** This replaces the announcement of `rejections`, so it repeats them. */
  added(tags: string[], rejections: TagRejection[] = []) {
    const names = tags.join(', ')
    const text = this.messages?.added?.(names) ?? `${names} added`
    void this.speech.sayIfAccepted(rejections.length ? `${text}. ${reasonsOf(rejections)}` : text)
  }

  removed(tag: string) {
    this.forgetRejection()
    void this.speech.sayIfAccepted(this.messages?.removed?.(tag) ?? `${tag} removed`)
  }

  cleared() {
    void this.speech.sayIfAccepted(this.messages?.tagsCleared ?? 'All removed')
  }
}
