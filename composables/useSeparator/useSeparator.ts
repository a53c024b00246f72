import { computed, toValue } from 'vue'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import type { Orientation, Props } from '../../src/types.js'
import type { UseSeparatorParameters, UseSeparatorReturnValue } from './useSeparator.types.js'

/** Makes any element a line between sections. */
export function useSeparator(parameters: UseSeparatorParameters = {}): UseSeparatorReturnValue {
  const orientation = computed(() => toValue(parameters.orientation) ?? 'horizontal')
  return { orientation, ...rootSlot(parameters, (external) => separatorProps(orientation.value, external)) }
}

export const separatorProps = (orientation: Orientation, external: Props) =>
  mergeInto({ role: 'separator', 'aria-orientation': orientation, 'data-orientation': orientation }, external)
