import { computed, shallowRef, watch } from 'vue'
import type { FormModel } from '../useForm/FormModel.js'
import { toMessages } from './Validation.js'

const NONE: readonly string[] = []

/** The messages for one field in the form's `errors` option. They are hidden once the field changes. */
export class ExternalErrors {
  private readonly isDismissed = shallowRef(false)
  /** Kept as JSON, so that a new object with the same messages causes no render. */
  private readonly given = computed(() => {
    const name = this.getName()
    return JSON.stringify(toMessages(name && this.getForm()?.options.errors?.[name]))
  })
  private readonly shown = computed(() =>
    this.isDismissed.value || this.given.value === '[]' ? NONE : (JSON.parse(this.given.value) as string[]),
  )

  constructor(
    private readonly getForm: () => FormModel | undefined,
    private readonly getName: () => string | undefined,
  ) {}

  /** Shows dismissed messages again when they change, or when the app sets `errors` again. */
  follow() {
    watch(
      [this.given, () => this.getForm()?.givenErrors.version.value],
      () => (this.isDismissed.value = false),
    )
  }

  get messages() {
    return this.shown.value
  }

  dismiss() {
    this.isDismissed.value = true
  }
}
