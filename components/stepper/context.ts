import type { InjectionKey } from 'vue'
import type { StepperModel } from '../../composables/useStepper/StepperModel.js'
import type { StepOptions } from '../../composables/useStepper/useStepper.types.js'
import type { Members } from '../../src/collection/Members.js'
import { injectOwner } from '../../src/reactivity/context.js'

interface StepperContext {
  stepper: StepperModel
  items: Members<StepOptions>
  panels: Members<StepOptions>
}

export const STEPPER: InjectionKey<StepperContext> = Symbol()
/** The props of the item around a trigger. */
export const STEP: InjectionKey<StepOptions> = Symbol()

export const stepperOf = (part: string) => injectOwner(STEPPER, part, 'StepperRoot')
