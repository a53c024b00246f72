import { computed, type InjectionKey } from 'vue'
import { Gauge } from '../../src/gauge/Gauge.js'
import { gaugeApi } from '../../src/gauge/gaugeProps.js'
import { flag } from '../../src/props/flag.js'
import { asHandle } from '../../src/reactivity/context.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type {
  ProgressOptions,
  ProgressStatus,
  UseProgressParameters,
  UseProgressReturnValue,
} from './useProgress.types.js'

export const PROGRESS: InjectionKey<ProgressGauge> = Symbol()

/** Shows the progress of a task. */
export function useProgress(parameters: UseProgressParameters): UseProgressReturnValue {
  const gauge = new ProgressGauge(
    readParameters<ProgressOptions>(parameters, ['getAriaValueText']),
    'useProgress()',
  )
  const result = {
    status: computed(() => gauge.status),
    formattedValue: computed(() => gauge.formattedValue),
    ...gaugeApi(gauge, parameters),
  }
  return asHandle(result, PROGRESS, gauge)
}

export class ProgressGauge extends Gauge {
  readonly role = 'progressbar'

  get status(): ProgressStatus {
    if (this.value === null) return 'indeterminate'
    return this.fraction === 1 ? 'complete' : 'progressing'
  }

  get state() {
    return { status: this.status }
  }

  override get attributes() {
    const { status } = this
    return {
      'data-indeterminate': flag(status === 'indeterminate'),
      'data-progressing': flag(status === 'progressing'),
      'data-complete': flag(status === 'complete'),
    }
  }
}
