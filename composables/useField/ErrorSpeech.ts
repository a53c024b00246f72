import { nextTick, onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { Announcer } from '../../src/aria/Announcer.js'
import { mayUseOrca, mayUseOrcaIn, useOrcaPause } from '../../src/aria/orca.js'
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
   * What is left out of the control's description. Orca reads the whole description whenever it changes, so it would
   * repeat the hint with each new error.
   */
  readonly omitted = shallowRef<{ hints?: boolean; errors?: boolean }>()
  private readonly announcer = new Announcer()
  private readonly justChanged = new Timer()
  /** True while Orca reads a control that a submission has moved focus to. */
  private isArriving?: Ref<boolean>
  private text: string

  constructor(
    private readonly control: HTMLElement,
    private readonly getErrors: () => HTMLElement[],
    private readonly hasHint: () => boolean,
    isInvalid: boolean,
  ) {
    this.text = this.read()
    onScopeDispose(() => this.announcer.clear())
    if (!mayUseOrca(control)) return

    onContentChange(getErrors, () => this.handleChange())
    // The error is about to be rendered.
    if (isInvalid && !this.text) this.arrive()
  }

  /** Says the error, after a submission that did not move focus. */
  async repeat() {
    if (this.getErrors().length) {
      await nextTick()
      if (!this.justChanged.pending) this.announcer.say(this.control, () => this.read())
    } else {
      this.isAlert.value = true
      // Firefox reports a new alert even if it is not a live region, so the description must not report it too.
      if (mayUseOrcaIn('Firefox', this.control)) this.omitted.value = { errors: true }
    }
  }

  /** If Chromium reports focus and a new description together, Orca says the description for each of them. */
  private arrive() {
    this.isArriving = useOrcaPause(this.control)
    if (!mayUseOrcaIn('Chrome', this.control)) return
    this.omitted.value = { hints: true, errors: true }
    watch(this.isArriving, () => (this.omitted.value = undefined))
  }

  private read() {
    return spokenTextOf(this.getErrors())
  }

  private handleChange() {
    const [before, text] = [this.text, this.read()]
    if (text === before) return
    this.text = text
    const isFirst = !before && !this.omitted.value && !this.hasHint() && !this.isArriving?.value
    if (!this.isArriving?.value && (before || !this.omitted.value)) this.omitted.value = { hints: true }
    this.justChanged.start(0, () => {})
    this.announcer.clear()
    // Firefox does not report a control's first description.
    if (isFirst && mayUseOrcaIn('Firefox', this.control)) this.announcer.say(this.control, () => this.read())
  }
}
