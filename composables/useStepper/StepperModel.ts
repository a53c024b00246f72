import { nextTick, onScopeDispose, shallowReactive } from 'vue'
import type { MemberList } from '../../src/collection/Members.js'
import { RovingGroup } from '../../src/collection/RovingGroup.js'
import { findConfig } from '../../src/config/findConfig.js'
import { PanelSet } from '../../src/disclosure/PanelSet.js'
import { reveal } from '../../src/dom/elements.js'
import { focus, hasFocusWithin } from '../../src/dom/focus.js'
import { isPromise } from '../../src/isPromise.js'
import { peek } from '../../src/reactivity/effects.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { checkPanel } from './checkPanel.js'
import { Steps } from './Steps.js'
import type { StepperFunctions, StepperOptions, StepOptions } from './useStepper.types.js'

export type AnyStepperOptions = StepperOptions<unknown> & StepperFunctions<unknown>

/** A step's button in the list. */
export interface StepTrigger {
  options: { value: unknown }
}

interface View {
  list?: HTMLElement
  /** The form around the panels. */
  form?: HTMLFormElement
  /** The change of step that is waiting for its checks. */
  attempt?: object
}

/** A stepper: it moves between its steps, after their checks, and moves focus along. */
export class StepperModel {
  readonly config = findConfig()
  readonly view = shallowReactive<View>({})
  readonly steps: Steps
  readonly set: PanelSet
  readonly roving: RovingGroup<StepTrigger>

  constructor(
    readonly options: AnyStepperOptions,
    emit: Emit,
    list: MemberList<StepOptions>,
  ) {
    const steps = (this.steps = new Steps(options, emit, list))
    this.set = new PanelSet({
      getOpen: () => (steps.value === null ? [] : [steps.value]),
      getNextFocusTarget: () => this.panel,
    })
    this.roving = new RovingGroup<StepTrigger>({
      mounting: this.set.mounting,
      getRoot: () => this.view.list,
      canFocus: () => true,
      isEntry: ({ options }) => this.isActive(options.value),
    })
    onScopeDispose(() => (this.view.attempt = undefined), true)
  }

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }

  get pending() {
    return !!this.view.attempt
  }

  /** The active step's panel. */
  get panel() {
    return this.set.panels.elementOf(this.steps.value)
  }

  isActive(key: unknown) {
    return this.set.presences.isOpen(key)
  }

  addTrigger(options: StepTrigger['options']) {
    const trigger = { options }
    peek(() => this.isActive(options.value) && this.roving.offer(trigger))
    return trigger
  }

  async next(cause: Cause) {
    const { next, value } = this.steps
    return next !== undefined && (await this.go(next, [value], cause)) && this.enterPanel()
  }

  async previous(cause: Cause) {
    const { previous } = this.steps
    return previous !== undefined && (await this.go(previous, [], cause)) && this.enterPanel()
  }

  /** In a linear stepper, each step on the way is checked, because its answers may have changed since it passed. */
  async choose(key: unknown, cause: Cause) {
    const { steps, options } = this
    if (this.isActive(key) || !steps.isReachable(key)) return false
    return this.go(key, options.linear && steps.isAhead(key) ? steps.before(key) : [], cause)
  }

  /** Shows a step whose answers are wrong. `beforeChange` is not asked. */
  async revealError(key: unknown) {
    this.steps.passed.delete(key)
    if (!this.isActive(key)) await this.show(key, { reason: 'invalid' })
  }

  restart(event: Event) {
    const { steps, options } = this
    const start = options.defaultValue ?? steps.first
    this.view.attempt = undefined
    steps.passed.clear()
    if (!this.isActive(start)) void this.show(start, { reason: 'form-reset', event })
  }

  /** While a change waits for its checks, only a move backwards can replace it. */
  private async go(to: unknown, checked: unknown[], cause: Cause) {
    const { steps, view } = this
    if (this.pending && steps.isAhead(to)) return false
    const from = steps.value
    const attempt = (view.attempt = {})
    const isCurrent = () => view.attempt === attempt && steps.value === from
    const checks = [...checked.map((key) => () => this.check(key)), () => this.isAllowed(to, from)]
    try {
      for (const check of checks) {
        const verdict = check()
        if (!(isPromise(verdict) ? await verdict : verdict) || !isCurrent()) return false
      }
    } finally {
      if (view.attempt === attempt) view.attempt = undefined
    }
    return this.show(to, cause, checked)
  }

  private check(key: unknown) {
    const panel = this.set.panels.elementOf(key)
    return !panel || checkPanel(panel, this.view.form ?? null, () => this.revealError(key))
  }

  private isAllowed(to: unknown, from: unknown) {
    const answer = this.options.beforeChange?.(to, from)
    return isPromise(answer) ? answer.then((late) => late !== false) : answer !== false
  }

  /** Resolves to true once the step is rendered, or to false if the model's owner refused it. */
  private async show(key: unknown, cause: Cause, passed: unknown[] = []) {
    const { steps } = this
    if (!steps.state.request(key, cause) || !(await steps.state.answer)) return false
    for (const each of passed) steps.passed.add(each)
    await nextTick()
    return true
  }

  /** The new step starts at its top, for the eye and for a screen reader, unless the app has focused a field in it. */
  private enterPanel() {
    const { panel } = this
    if (!hasFocusWithin(panel)) focus(panel)
    reveal(panel)
    return true
  }
}
