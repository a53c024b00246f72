import { computed, shallowRef, watch } from 'vue'
import type { Fields } from '../useForm/Fields.js'
import { toMessages } from './Validation.js'

const NONE: readonly string[] = []

/** What a form's `errors` say about one field, until that field changes. */
export class GivenErrors {
  private readonly isDismissed = shallowRef(false)
  /** As text, so that a new object with the same messages renders nothing. */
  private readonly given = computed(() => {
    const name = this.getName()
    return JSON.stringify(toMessages(name && this.getForm()?.options.errors?.[name]))
  })
  private readonly shown = computed(() =>
    this.isDismissed.value || this.given.value === '[]' ? NONE : (JSON.parse(this.given.value) as string[]),
  )

  constructor(
    private readonly getForm: () => Fields | undefined,
    private readonly getName: () => string | undefined,
  ) {}

  /** They show again when they are new, or are given anew. */
  follow() {
    watch([this.given, () => this.getForm()?.renewals.value], () => (this.isDismissed.value = false))
  }

  get messages() {
    return this.shown.value
  }

  dismiss() {
    this.isDismissed.value = true
  }
}
