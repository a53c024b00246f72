/** What `UiConfirm` asks before something is lost. */
export interface Question {
  title: string
  description: string
  /** The label of the button that answers `true`. */
  yes: string
  no: string
}
