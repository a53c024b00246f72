import { computed } from 'vue'
import { LinkedIds } from '../../src/aria/LinkedIds.js'
import { linkValue, NAME } from '../../src/aria/links.js'
import { useUniqueId } from '../../src/dom/uniqueId.js'
import { FIELDSET } from '../../src/form/surroundings.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver, rootSlot } from '../../src/props/resolver.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { findAbove } from '../../src/reactivity/context.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import type { FieldsetOptions, UseFieldsetParameters, UseFieldsetReturnValue } from './useFieldset.types.js'

/** A `<fieldset>` whose legend may be any element, placed anywhere inside it. */
export function useFieldset(parameters: UseFieldsetParameters = {}): UseFieldsetReturnValue {
  const fieldset = new FieldsetModel(readParameters<FieldsetOptions>(parameters))
  return {
    disabled: computed(() => fieldset.disabled),
    ...rootSlot(parameters, (external) => fieldsetProps(fieldset, external)),
    getLegendProps: resolver((external) => legendProps(fieldset, external)),
  }
}

export class FieldsetModel {
  readonly legends = new LinkedIds(`${useUniqueId()}-legend`, new Mounting())
  private readonly outer = findAbove(FIELDSET)

  constructor(private readonly options: FieldsetOptions) {}

  get disabled() {
    return !!(this.options.disabled || this.outer?.disabled)
  }
}

export function fieldsetProps({ disabled, legends }: FieldsetModel, external: Props, tag = 'fieldset') {
  const isNative = tag === 'fieldset'
  const own = {
    role: isNative ? undefined : 'group',
    [isNative ? 'disabled' : 'aria-disabled']: disabled || undefined,
    'aria-labelledby': linkValue(NAME, [legends.value], external),
    'data-disabled': flag(disabled),
  }
  // The inner merge drops `undefined` values. Otherwise `role: undefined` would erase the role of a component that
  // receives these props.
  return mergeInto(mergeInto({}, own), external)
}

export const legendProps = ({ disabled, legends }: FieldsetModel, external: Props, id?: string) =>
  legends.link(mergeInto({ 'data-disabled': flag(disabled) }, external), id)
