import { provide } from 'vue'
import { ACCORDION, AccordionModel } from '../../composables/useAccordion/AccordionModel.js'
import { accordionProps } from '../../composables/useAccordion/useAccordion.js'
import type { AccordionEvents, AccordionOptions } from '../../composables/useAccordion/useAccordion.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import type { KeepMountedProps } from '../../src/render/presenceView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { panelDeclarations } from '../disclosure/panel.js'
import type { AccordionState } from './context.js'

export interface AccordionRootProps<Value = unknown>
  extends
    AccordionOptions<Value>,
    KeepMountedProps,
    ValueModelProps<readonly Value[] | null, Value[]>,
    AccordionEvents<Value> {
  /** Has no effect: each trigger is a tab stop, and the arrow keys scroll the page. */
  loopFocus?: boolean
}

const STATE = {
  value: ({ selection }: AccordionModel) => selection.values,
  disabled: ({ disabled }: AccordionModel) => disabled,
  orientation: ({ orientation }: AccordionModel) => orientation,
}

/**
 * The container of an accordion. It tracks which items are open.
 * @attributes data-orientation data-disabled
 */
export const AccordionRoot = definePart<AccordionRootProps, AccordionState>({
  name: 'AccordionRoot',
  tag: 'div',
  isContainer: true,
  props: {
    ...valueDeclarations,
    ...panelDeclarations,
    multiple: BOOLEAN,
    disabled: BOOLEAN,
    orientation: null,
    loopFocus: BOOLEAN,
  },
  emits: VALUE_EVENTS,
  setup(props, { emit }) {
    const accordion = new AccordionModel(...withPlainModel(props, emit, 'value'))
    provide(ACCORDION, accordion)
    return { state: lazyState(accordion, STATE), props: (external) => accordionProps(accordion, external) }
  },
}) as unknown as new <Value = unknown, As extends AnyTag = 'div'>(
  props: GenericProps<AccordionRootProps<Value>, AccordionState<Value>, As>,
) => GenericInstance<AccordionRootProps<Value>, AccordionState<Value>, As>
