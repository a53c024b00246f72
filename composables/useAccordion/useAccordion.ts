import { computed, toRaw } from 'vue'
import {
  disclosureAttributes,
  disclosurePanelProps,
  disclosureTriggerProps,
  type FindableOptions,
} from '../../src/disclosure/disclosureProps.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { memberResolver, rootSlot } from '../../src/props/resolver.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { ACCORDION, AccordionModel, Section } from './AccordionModel.js'
import type {
  AccordionItemOptions,
  AccordionOptions,
  UseAccordionParameters,
  UseAccordionReturnValue,
} from './useAccordion.types.js'

/** Headings that each show and hide a panel. */
export function useAccordion<Value = unknown>(
  parameters: UseAccordionParameters<Value> = {},
): UseAccordionReturnValue<Value> {
  const accordion = new AccordionModel(
    readParameters<AccordionOptions<unknown>>(parameters),
    emitTo(parameters),
  )
  const resolverOf = <Options>(getProps: (item: Section, external: Props, options: Options) => Props) =>
    memberResolver((options: AccordionItemOptions & Options, external) =>
      getProps(new Section(accordion, options), external, options),
    )

  const result = {
    value: computed(() => accordion.selection.values as readonly Value[]),
    isMounted: (value: Value) => accordion.group.set.presences.isMounted(toRaw(value)),
    ...rootSlot(parameters, (external) => accordionProps(accordion, external)),
    getItemProps: resolverOf(sectionProps),
    getHeaderProps: resolverOf(sectionProps),
    getTriggerProps: resolverOf<NativeButtonOptions>(sectionTriggerProps),
    getPanelProps: resolverOf(sectionPanelProps),
  }
  return asHandle(result, ACCORDION, accordion)
}

export function accordionProps({ group, orientation, disabled }: AccordionModel, external: Props) {
  const own = {
    ref: group.set.sequence.review,
    'data-orientation': orientation,
    'data-disabled': flag(disabled),
  }
  return mergeInto(own, external)
}

const placeOf = ({ index, accordion }: Section) => ({
  'data-index': index,
  'data-orientation': accordion.orientation,
})

/** Props for an item, and for its header. */
export const sectionProps = (item: Section, external: Props) =>
  mergeInto({ ...placeOf(item), ...disclosureAttributes(item) }, external)

export const sectionTriggerProps = (
  item: Section,
  external: Props,
  options: NativeButtonOptions,
  tag?: string,
) => disclosureTriggerProps(item, options, mergeInto(placeOf(item), external), tag)

export function sectionPanelProps(item: Section, external: Props, options: FindableOptions) {
  const own = { role: 'region', ...item.group.set.labelProps(item.key, external), ...placeOf(item) }
  const hiddenUntilFound = options.hiddenUntilFound ?? item.accordion.options.hiddenUntilFound
  return disclosurePanelProps(item, { hiddenUntilFound }, mergeInto(own, external))
}
