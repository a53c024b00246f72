export interface NumberFormatOptions {
  /**
   * The locale that numbers are written in. The default is that of the `ConfigProvider`, or else the runtime's, which
   * may differ between a server and a browser.
   */
  locale?: Intl.LocalesArgument
  /** How numbers are written, as options for `Intl.NumberFormat`. */
  format?: Intl.NumberFormatOptions
}
