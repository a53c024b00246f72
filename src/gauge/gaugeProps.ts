import { computed } from 'vue'
import { linkValue, NAME } from '../aria/links.js'
import { mergeInto } from '../props/mergeProps.js'
import { holderSlot, resolver } from '../props/resolver.js'
import type { Props, RootRefParameter } from '../types.js'
import type { Gauge } from './Gauge.js'
import type { GaugeReturnValue } from './gauge.types.js'

export function gaugeProps(gauge: Gauge, external: Props) {
  const { value, formattedValue, options } = gauge
  const own = {
    role: gauge.role,
    'aria-labelledby': linkValue(NAME, [gauge.labels.value], external),
    'aria-valuemin': gauge.min,
    'aria-valuemax': gauge.max,
    'aria-valuenow': value ?? undefined,
    'aria-valuetext':
      options.getAriaValueText?.(formattedValue ?? '', value as never) ?? formattedValue ?? undefined,
    ...gauge.attributes,
  }
  return mergeInto(own, external)
}

export const gaugeLabelProps = (gauge: Gauge, external: Props, id?: string) =>
  gauge.labels.link(mergeInto(gauge.attributes, external), id)

export const gaugeTrackProps = (gauge: Gauge, external: Props) => mergeInto(gauge.attributes, external)

export function gaugeIndicatorProps(gauge: Gauge, external: Props) {
  const style = { insetInlineStart: 0, height: 'inherit', width: `${gauge.fraction * 100}%` }
  return mergeInto({ ...gauge.attributes, style: gauge.value === null ? undefined : style }, external)
}

/** The text is hidden from screen readers, because the root already announces the value. */
export const gaugeValueProps = (gauge: Gauge, external: Props) =>
  mergeInto({ 'aria-hidden': true, ...gauge.attributes }, external)

export const gaugeApi = (gauge: Gauge, refs: RootRefParameter): GaugeReturnValue => ({
  percentage: computed(() => gauge.fraction * 100),
  ...holderSlot(refs, (external) => gaugeProps(gauge, external)),
  getLabelProps: resolver((external) => gaugeLabelProps(gauge, external)),
  getTrackProps: resolver((external) => gaugeTrackProps(gauge, external)),
  getIndicatorProps: resolver((external) => gaugeIndicatorProps(gauge, external)),
  getValueProps: resolver((external) => gaugeValueProps(gauge, external)),
})
