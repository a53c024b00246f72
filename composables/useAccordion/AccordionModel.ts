import { toRaw, type InjectionKey } from 'vue'
import { Disclosures, type Disclosure } from '../../src/disclosure/Disclosures.js'
import { emitCancelable, type Cause, type Emit } from '../../src/reactivity/emit.js'
import { groupSelection } from '../../src/selection/groupSelection.js'
import type { Selection } from '../../src/selection/Selection.js'
import type { AccordionItemOptions, AccordionOptions } from './useAccordion.types.js'

export const ACCORDION: InjectionKey<AccordionModel> = Symbol()

/** An accordion: a group of disclosures, and a selection that holds the values of the open ones. */
export class AccordionModel {
  readonly selection: Selection
  readonly group: Disclosures

  constructor(
    readonly options: AccordionOptions<unknown>,
    emit: Emit,
  ) {
    this.selection = groupSelection(options, emit, 'AccordionRoot')
    this.group = new Disclosures('accordion', () => this.selection.values)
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
    /** The item's key if it has no `value`. */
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
    if (!this.emit || emitCancelable(this.emit, 'openChange', open, cause))
      this.accordion.selection.set(this.key, open, cause)
  }
}
