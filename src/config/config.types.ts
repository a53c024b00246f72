import type { ComponentPublicInstance } from 'vue'
import type { Container } from '../dom/toElement.js'
import type { Messages } from './messages.types.js'

export interface ConfigOptions {
  /**
   * The locale for writing numbers and for matching a search, such as `'de-DE'`. It does not choose the `messages`. By
   * default, numbers use the runtime's locale, which may differ between a server and a browser.
   */
  locale?: string
  /** The words that Plinth itself shows or speaks: a language such as `plinth-vue/locales/de`, or some words of your own. */
  messages?: Messages
  /** Where popups, dialogs and toasts are rendered, in place of `<body>`: an element, a template ref or a selector. */
  container?: Container | ComponentPublicInstance | null
  /** The nonce that your Content Security Policy asks of inline scripts. */
  nonce?: string
}
