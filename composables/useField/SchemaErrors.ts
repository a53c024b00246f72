import { shallowRef } from 'vue'
import { isSameValue } from '../../src/sameValue.js'
import type { SchemaFollower } from '../useForm/formField.types.js'

const NONE: readonly string[] = []

/**
 * A field's messages from the form's schema. The schema checks the whole form, but a field takes its messages only from
 * its own validation until its next change.
 */
export class SchemaErrors implements SchemaFollower {
  /** Whether another field's change may make an error appear here. It may always clear one. */
  acceptsNewError = false
  /** `null` if the schema has thrown an error, or has found one that may not appear yet. */
  private readonly current = shallowRef<readonly string[] | null>(NONE)
  private readonly waiting = shallowRef(false)
  private step: 'idle' | 'requested' | 'following' = 'idle'

  get messages() {
    return this.current.value ?? NONE
  }

  /** True while the field's own validation waits for the schema. The last messages stay until then. */
  get isWaiting() {
    return this.waiting.value
  }

  get isUndecided() {
    return this.isWaiting || !this.current.value
  }

  /** Call when the field is validated, before the schema runs. */
  request() {
    this.step = 'requested'
  }

  wait() {
    if (this.step === 'requested') this.waiting.value = true
  }

  take(messages: readonly string[] | undefined) {
    if (this.step === 'idle') return
    const mayAppear = this.step === 'requested' || this.acceptsNewError || this.messages.length > 0
    const next = messages && (mayAppear || !messages.length) ? messages : null
    if (!isSameValue(next, this.current.value)) this.current.value = next
    this.waiting.value = false
    this.step = 'following'
  }

  /** Call when the field's value has changed. */
  abandon() {
    this.step = 'idle'
    this.waiting.value = false
  }

  clear() {
    this.abandon()
    this.current.value = NONE
  }
}
