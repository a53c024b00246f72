import { nextTick, onScopeDispose, shallowRef, watch } from 'vue'
import { Announcer } from '../../src/aria/Announcer.js'
import { isChromium, mayUseOrca, useOrcaPause } from '../../src/aria/orca.js'
import { onContentChange, spokenTextOf } from '../../src/aria/spokenText.js'
import { Timer } from '../../src/Timer.js'

/**
 * Makes screen readers say a field's error, once, while its control has focus. Create it in a scope that lasts as long
 * as that focus.
 */
export class ErrorSpeech {
  /** True if the error needs `role="alert"`, because a submission made it appear and focus did not move. */
  readonly isAlert = shallowRef(false)
  /**
   * The part that the control's description is cut down to. Orca reads the whole description whenever it changes, so it
   * would repeat the hint with each new error.
   */
  readonly describesOnly = shallowRef<'hint' | 'error' | 'nothing'>()
  private readonly announcer = new Announcer()
  private readonly justChanged = new Timer()
  private text: string

  constructor(
    private readonly control: HTMLElement,
    private readonly getErrors: () => HTMLElement[],
    isInvalid: boolean,
  ) {
    this.text = this.read()
    onScopeDispose(() => this.announcer.clear())
    if (!mayUseOrca(control)) return

    onContentChange(getErrors, () => this.handleChange())
    if (!isInvalid || this.text || !this.isInChromium) return
    // A submission has moved focus here, and is about to render the error. Orca would say it for each of the two.
    this.describesOnly.value = 'nothing'
    watch(useOrcaPause(control), () => (this.describesOnly.value = undefined))
  }

  get isInChromium() {
    return isChromium(this.control)
  }

  /** Says the error, after a submission that did not move focus. */
  async repeat() {
    if (this.getErrors().length) {
      await nextTick()
      if (!this.justChanged.pending) this.announcer.say(this.control, () => this.read())
    } else {
      this.isAlert.value = true
      // Firefox reports a new alert even if it is not a live region, so the description must not report it too.
      if (mayUseOrca(this.control) && !this.isInChromium) this.describesOnly.value = 'hint'
    }
  }

  private read() {
    return spokenTextOf(this.getErrors())
  }

  private handleChange() {
    const [before, text] = [this.text, this.read()]
    if (text === before) return
    this.text = text
    if (before || !this.describesOnly.value) this.describesOnly.value = 'error'
    this.justChanged.start(0, () => {})
    this.announcer.clear()
  }
}
