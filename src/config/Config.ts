import { computed } from 'vue'
import { pageOf, pathOf } from '../dom/elements.js'
import { toContainer } from '../dom/toElement.js'
import type { FieldControl } from '../form/control.types.js'
import type { Host } from '../layers/findPageHost.js'
import { warn } from '../warn.js'
import type { ConfigOptions } from './config.types.js'
import { constraintMessage, type BrokenConstraint } from './constraintMessage.js'
import type { Messages } from './messages.types.js'
import { usableLocale, usableMessages } from './usableOptions.js'

/** The settings that hold in a part of the app: its own, and for the rest those from further out. */
export class Config {
  private readonly currentLocale = computed(
    (): string | undefined => usableLocale(this.options.locale) ?? this.outer?.locale,
  )
  private readonly currentMessages = computed((): Messages => ({
    ...this.outer?.messages,
    ...usableMessages(this.options.messages),
  }))

  constructor(
    private options: ConfigOptions,
    private outer?: Config,
  ) {}

  get locale() {
    return this.currentLocale.value
  }

  get messages() {
    return this.currentMessages.value
  }

  get container(): ReturnType<typeof toContainer> {
    return toContainer(this.options.container) || this.outer?.container
  }

  get nonce(): string | undefined {
    return this.options.nonce || this.outer?.nonce
  }

  /** Puts more options over these. Call it before anything has read the settings. */
  override(options: ConfigOptions) {
    this.outer = new Config(this.options, this.outer)
    this.options = options
  }

  messageFor(constraint: BrokenConstraint, control: FieldControl | undefined) {
    return constraintMessage(constraint, control, this)
  }

  /**
   * Where to render something that would otherwise go to `host`. The container is used only if it is inside that host,
   * because a popup that left a modal dialog or a fullscreen element would be covered or inert.
   */
  containerFor(host: Host) {
    const { container } = this
    const element =
      typeof container === 'string' ? pageOf(host).querySelector<HTMLElement>(container) : container
    if (process.env.NODE_ENV !== 'production' && container && !element)
      warn(`The \`container\` "${container}" matches no element. Render that element before any popup.`)
    return element && pathOf(element).includes(host) ? element : host
  }
}
