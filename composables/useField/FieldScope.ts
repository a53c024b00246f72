import { computed, type InjectionKey } from 'vue'
import { ADDED_DESCRIPTION, linkValue } from '../../src/aria/links.js'
import type { FieldControl, FieldLink, FieldState } from '../../src/form/control.types.js'
import { flag } from '../../src/props/flag.js'
import type { Props } from '../../src/types.js'
import type { FieldModel } from './FieldModel.js'
import type { Labelling } from './Labelling.js'

export const FIELD_SCOPE: InjectionKey<FieldScope> = Symbol()

const attributesOf = ({ disabled, touched, dirty, valid, filled, focused }: FieldState) => ({
  'data-disabled': flag(disabled),
  'data-touched': flag(touched),
  'data-dirty': flag(dirty),
  'data-valid': flag(valid),
  'data-invalid': flag(valid === false),
  'data-filled': flag(filled),
  'data-focused': flag(focused),
})

/** The state that the parts and the control of a field share. A `FieldItem` has a scope of its own. */
export class FieldScope {
  readonly labelling: Labelling
  private readonly currentState = computed(() => {
    const { state } = this.field
    return this.item?.isDisabled() ? { ...state, disabled: true } : state
  })

  constructor(
    readonly field: FieldModel,
    private readonly item?: { labelling: Labelling; isDisabled(): boolean | undefined },
  ) {
    this.labelling = item?.labelling ?? field.labelling
  }

  get disabled() {
    return this.field.disabled || !!this.item?.isDisabled()
  }

  get state() {
    return this.currentState.value
  }

  get attributes(): Props {
    return attributesOf(this.state)
  }

  /**
   * Creates a control's link to the field. A member of a group does not hold the field's value, and gets a label only
   * if it is inside its own `FieldItem`.
   */
  link(isMember: boolean, id?: string): FieldLink {
    return new Link(this, isMember, isMember && !this.item ? undefined : this.labelling, id)
  }
}

class Link implements FieldLink {
  readonly id: string | undefined

  constructor(
    private readonly scope: FieldScope,
    private readonly isMember: boolean,
    private readonly labelling?: Labelling,
    id?: string,
  ) {
    this.id = id ?? labelling?.targets.claim()
  }

  get name() {
    return this.isMember ? undefined : this.scope.field.options.name
  }

  get disabled() {
    return this.scope.disabled
  }

  get state() {
    return this.scope.state
  }

  get attributes() {
    return this.scope.attributes
  }

  get labelIds() {
    return this.labelling?.labels.value
  }

  forMember() {
    return new Link(this.scope, true)
  }

  labelTargetRef(id: string) {
    return this.labelling?.targets.refFor(id)
  }

  describe(props: Props, omitsHints?: boolean) {
    const { labelling, scope } = this
    const { field } = scope
    const omitted = field.speech.value?.omitted.value
    const hints = [labelling?.descriptions.value, field.labelling.descriptions.value]
    const ids = omitsHints || omitted?.hints ? [] : hints
    if (!omitted?.errors) ids.push(field.errorIds.value)
    else if (!omitted.hints) props['aria-errormessage'] ??= field.errorIds.value
    props['aria-describedby'] = linkValue(ADDED_DESCRIPTION, ids, props)
    if (scope.state.valid === false && !scope.state.disabled) props['aria-invalid'] ??= true
    // Firefox would call an empty required input invalid before the user has touched it.
    else if (props.required || props.required === '') props['aria-invalid'] ??= false
  }

  join(control: FieldControl) {
    const removers = [
      this.labelling?.add(control),
      this.isMember ? undefined : this.scope.field.join(control),
    ]
    return () => removers.forEach((leave) => leave?.())
  }

  /**
   * Shows the errors when a native form blocks its submission. `checkValidity()` also fires `invalid`, so
   * `:user-invalid` is used to check that the user caused it.
   */
  get onInvalid() {
    return ({ target }: Event) => (target as Element).matches(':user-invalid') && this.scope.field.submit()
  }

  reset() {
    this.scope.field.reset()
  }
}
