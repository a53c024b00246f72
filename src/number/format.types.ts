export interface NumberFormatOptions {
  /** The locale that numbers are written in. By default the runtime's, which may differ on a server. */
  locale?: Intl.LocalesArgument
  /** How numbers are written. */
  format?: Intl.NumberFormatOptions
}
