import { shallowReactive } from 'vue'
import { findConfig } from '../../src/config/findConfig.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import type { AnyUploadOptions } from './FileRules.js'

export type Files = readonly File[]

const NONE: Files = []

/** `instanceof` would fail for a file from another frame. */
const isFile = (given: unknown) => Object.prototype.toString.call(given) === '[object File]'

/** The form control of a file upload. */
export class UploadControl extends ValueControl<Files, AnyUploadOptions> {
  readonly config = findConfig()
  readonly view = shallowReactive<{ trigger?: HTMLElement; dropzone?: HTMLElement }>({})

  /** Called when the form resets the value. */
  onReset?: () => void

  accept(given: unknown): Files {
    if (!Array.isArray(given)) return NONE
    return given.every(isFile) ? given : given.filter(isFile)
  }

  override get filled() {
    return this.value.length > 0
  }

  override focus() {
    const { trigger, dropzone } = this.view
    ;(trigger ?? dropzone)?.focus()
  }

  protected override reset(event: Event) {
    super.reset(event)
    this.onReset?.()
  }
}
