import { toRaw, type InjectionKey } from 'vue'
import { Disclosures, type Disclosure } from '../../src/disclosure/Disclosures.js'
import { ControlledList } from '../../src/reactivity/ControlledList.js'
import { announce, type Cause, type Emit } from '../../src/reactivity/emit.js'
import type { AccordionItemOptions, AccordionOptions } from './useAccordion.types.js'

export const ACCORDION: InjectionKey<AccordionModel> = Symbol()

/** Disclosures whose values make one list. */
export class AccordionModel {
  readonly list: ControlledList
  readonly group: Disclosures

  constructor(
    readonly options: AccordionOptions<unknown>,
    emit: Emit,
  ) {
    this.list = new ControlledList(options, emit, 'AccordionRoot')
    this.group = new Disclosures('accordion', () => this.list.value)
  }

  get disabled() {
    return !!this.options.disabled
  }

  get orientation() {
    return this.options.orientation ?? 'vertical'
  }
}

/** One item of an accordion. It keeps no state, so a composable makes one for each call. */
export class Section implements Disclosure {
  constructor(
    readonly accordion: AccordionModel,
    private readonly options: AccordionItemOptions,
    private readonly emit?: Emit,
    /** What the accordion knows it by, if it has no value. */
    private readonly id?: string,
  ) {}

  get group() {
    return this.accordion.group
  }

  get key() {
    const { value } = this.options
    return value === undefined ? this.id : toRaw(value)
  }

  get disabled() {
    return !!this.options.disabled || this.accordion.disabled
  }

  get index() {
    return this.group.set.sequence.indexOf(this.key)
  }

  request(open: boolean, cause: Cause) {
    if (!this.emit || announce(this.emit, 'openChange', open, cause))
      this.accordion.list.request(this.key, open, cause)
  }
}
