import type { InjectionKey } from 'vue'
import { Disclosures, type Disclosure } from '../../src/disclosure/Disclosures.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import type { CollapsibleOptions } from './useCollapsible.types.js'

export const COLLAPSIBLE: InjectionKey<CollapsibleModel> = Symbol()

/** A disclosure that is the only one in its group. */
export class CollapsibleModel implements Disclosure {
  readonly key = 0
  readonly group: Disclosures
  private readonly state: Controlled<boolean>

  constructor(
    private readonly options: CollapsibleOptions,
    emit: Emit,
  ) {
    this.state = new Controlled(options, 'open', emit, !!options.defaultOpen)
    this.group = new Disclosures('collapsible', () => (this.state.value ? [this.key] : []))
  }

  get disabled() {
    return !!this.options.disabled
  }

  request(open: boolean, cause: Cause) {
    if (open !== this.state.value) this.state.request(open, cause)
  }
}
