import { shallowRef } from 'vue'
import { Announcer } from '../../src/aria/Announcer.js'
import type { TagsControl } from './TagsControl.js'
import type { TagRejection } from './useTagsInput.types.js'

const reasonsOf = (rejections: TagRejection[]) =>
  [...new Set(rejections.map(({ message }) => message))].join(' ')

/** Tells the app and screen readers what has become of the user's text and tags. */
export class Feedback {
  readonly announcer = new Announcer()
  /** Why the last text was refused, until the user goes on. */
  readonly rejection = shallowRef<TagRejection>()

  constructor(private readonly control: TagsControl) {}

  private get messages() {
    return this.control.config?.messages
  }

  forgetRejection() {
    this.rejection.value = undefined
  }

  refused(rejections: TagRejection[]) {
    const { element, emit } = this.control
    this.rejection.value = rejections[0]
    for (const rejection of rejections) emit('tagReject', rejection)
    if (rejections.length && element) this.announcer.say(element, () => reasonsOf(rejections))
  }

  /** This replaces the announcement of `rejections`, so it repeats them. */
  added(tags: string[], rejections: TagRejection[] = []) {
    const names = tags.join(', ')
    const text = this.messages?.added?.(names) ?? `${names} added`
    void this.sayIfAccepted(rejections.length ? `${text}. ${reasonsOf(rejections)}` : text)
  }

  removed(tag: string) {
    this.forgetRejection()
    void this.sayIfAccepted(this.messages?.removed?.(tag) ?? `${tag} removed`)
  }

  cleared() {
    void this.sayIfAccepted(this.messages?.tagsCleared ?? 'All removed')
  }

  private async sayIfAccepted(text: string) {
    const { control } = this
    if ((await control.answered()) && control.element) this.announcer.say(control.element, () => text)
  }
}
