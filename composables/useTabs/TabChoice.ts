import { toRaw, unref } from 'vue'
import { Controlled } from '../../src/reactivity/Controlled.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { TabsChangeDetails, TabsOptions } from './useTabs.types.js'

interface Candidate {
  readonly key: unknown
  readonly disabled: boolean
}

/** Which tab is chosen. While its user leaves that to us, it is always one that is there. */
export class TabChoice {
  readonly state: Controlled<unknown>
  /** Whether there is no default, and the user has not yet been told which tab stands in for one. */
  isProvisional: boolean
  /** The chosen tab, once it has been seen enabled. A default that is disabled from the start was asked for. */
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

  /** Lets a tab stand in for the default as it is set up, since a server cannot wait to see them all. */
  offer({ key, disabled }: Candidate) {
    if (this.isProvisional && !disabled && (this.value === null || key === 0)) this.state.set(key)
  }

  /** Holds the choice against the tabs that are in the page. While there are none, they may be loading. */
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
