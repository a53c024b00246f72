import { computed, shallowRef, watch, type Ref } from 'vue'
import type { FormErrors } from '../useForm/useForm.types.js'
import { toMessages } from './Validation.js'

const NONE: readonly string[] = []

/** What a form's `errors` say about one field, until the user changes it. */
export class GivenErrors {
  private readonly isDismissed = shallowRef(false)
  /** As text, so that a new object with the same messages renders nothing. */
  private readonly given = computed(() => {
    const name = this.getName()
    return JSON.stringify(toMessages(name && this.getErrors()?.[name]))
  })
  private readonly shown = computed(() =>
    this.isDismissed.value || this.given.value === '[]' ? NONE : (JSON.parse(this.given.value) as string[]),
  )
  /** Whether they are about the present value. If not, only sending it can tell. */
  private areCurrent = true

  constructor(
    private readonly getErrors: () => FormErrors | null | undefined,
    private readonly getName: () => string | undefined,
  ) {}

  /** They show again when they are new, or are given anew. */
  follow(changes: Ref<number>, renewals: Ref<number>) {
    watch([this.given, changes, renewals], ([given, count], [givenBefore, countBefore]) => {
      const isNews = given !== givenBefore
      const isEdit = count !== countBefore
      this.isDismissed.value = isEdit && !isNews
      if (isNews || isEdit) this.areCurrent = isNews
    })
  }

  get messages() {
    return this.shown.value
  }

  get holdFormBack() {
    return this.areCurrent && this.messages.length > 0
  }

  sent() {
    this.areCurrent = true
  }

  dismiss() {
    this.isDismissed.value = true
    this.areCurrent = false
  }
}
