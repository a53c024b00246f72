import { toRaw, unref } from 'vue'
import { Controlled } from '../../src/reactivity/Controlled.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { TabsChangeDetails, TabsOptions } from './useTabs.types.js'

interface Candidate {
  readonly key: unknown
  readonly disabled: boolean
}

/** Which tab is active. While the value is uncontrolled, it always names a tab that exists. */
export class TabChoice {
  readonly state: Controlled<unknown>
  /** True if there is no default value, until `valueChange` has reported which tab was activated in its place. */
  isProvisional: boolean
  /** The active tab, once it has been enabled. A default tab that is disabled from the start stays active. */
  private seenEnabled: unknown

  constructor(
    private readonly options: TabsOptions<unknown>,
    private readonly emit: Emit,
  ) {
    this.state = new Controlled(options, 'value', emit, options.defaultValue)
    this.isProvisional = this.state.value === undefined
  }

  get value() {
    return toRaw(this.state.value) ?? null
  }

  /** With no default value, activates a tab during its setup. A server renders each tab before it sees the next. */
  offer({ key, disabled }: Candidate) {
    if (this.isProvisional && !disabled && (this.value === null || key === 0)) this.state.set(key)
  }

  /**
   * Activates another tab if the active one is missing or disabled. With no tabs it does nothing, as they may be
   * loading.
   */
  review<Tab extends Candidate>(tabs: Tab[], inOrder: (a: Tab, b: Tab) => number) {
    const { value, isProvisional } = this
    if (!tabs.length) return
    this.isProvisional = false
    if (unref(this.options.value) !== undefined) return

    const chosen = tabs.find(({ key }) => Object.is(key, value))
    const getFallback = () => tabs.filter(({ disabled }) => !disabled).sort(inOrder)[0]?.key ?? null
    if (chosen && !chosen.disabled) this.seenEnabled = value

    if (isProvisional) this.impose(chosen && !chosen.disabled ? value : getFallback(), 'initial')
    else if (!chosen && value !== null) this.impose(getFallback(), 'missing')
    else if (chosen?.disabled && this.seenEnabled === value) this.impose(getFallback(), 'disabled')
  }

  private impose(value: unknown, reason: TabsChangeDetails['reason']) {
    this.emit('valueChange', value, { reason, event: undefined, activationDirection: 'none', cancel() {} })
    this.state.set(value)
    this.emit('update:value', value)
  }
}
