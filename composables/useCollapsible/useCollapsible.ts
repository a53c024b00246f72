import { computed } from 'vue'
import {
  disclosureAttributes,
  disclosurePanelProps,
  disclosureTriggerProps,
  isMounted,
  isOpen,
  statusOf,
  type FindableOptions,
} from '../../src/disclosure/disclosureProps.js'
import { transitionAttributes } from '../../src/presence/presenceAttributes.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { holderSlot, refOf, resolver, resolverWith } from '../../src/props/resolver.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementSlotProps, Props } from '../../src/types.js'
import { COLLAPSIBLE, CollapsibleModel } from './CollapsibleModel.js'
import type {
  CollapsibleOptions,
  UseCollapsibleParameters,
  UseCollapsibleReturnValue,
} from './useCollapsible.types.js'

/** A button, and a panel that it shows and hides. */
export function useCollapsible(parameters: UseCollapsibleParameters = {}): UseCollapsibleReturnValue {
  const options = readParameters<CollapsibleOptions & FindableOptions>(parameters)
  const collapsible = new CollapsibleModel(options, emitTo(parameters))

  const getTriggerProps = resolverWith<NativeButtonOptions, ElementSlotProps>(
    ['nativeButton'],
    (trigger, external) => disclosureTriggerProps(collapsible, trigger, external),
    parameters.triggerRef,
  )
  const getPanelProps = resolver(
    (external) => disclosurePanelProps(collapsible, options, external),
    parameters.panelRef,
  )

  const result = {
    open: computed(() => isOpen(collapsible)),
    mounted: computed(() => isMounted(collapsible)),
    setOpen: (open: boolean) => collapsible.request(open, { reason: 'none' }),
    ...holderSlot(parameters, (external) => collapsibleProps(collapsible, external)),
    getTriggerProps,
    getPanelProps,
    triggerRef: refOf(getTriggerProps),
    panelRef: refOf(getPanelProps),
  }
  return asHandle(result, COLLAPSIBLE, collapsible)
}

export const collapsibleProps = (collapsible: CollapsibleModel, external: Props) =>
  mergeInto(
    { ...disclosureAttributes(collapsible), ...transitionAttributes(statusOf(collapsible)) },
    external,
  )
