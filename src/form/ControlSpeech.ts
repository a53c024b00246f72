import { onScopeDispose } from 'vue'
import { Announcer } from '../aria/Announcer.js'
import type { FormControl } from './FormControl.js'

/** Tells screen readers of the changes to a control whose value they do not say themselves. */
export class ControlSpeech {
  private readonly announcer = new Announcer()

  constructor(private readonly control: Pick<FormControl, 'element' | 'answered'>) {
    onScopeDispose(() => this.announcer.clear(), true)
  }

  say(text: string) {
    const { element } = this.control
    if (element) this.announcer.say(element, () => text)
  }

  /** Waits for the model's owner, which may refuse the latest change. */
  async sayIfAccepted(text: string) {
    if (await this.control.answered()) this.say(text)
  }
}
