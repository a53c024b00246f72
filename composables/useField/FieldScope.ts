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

/** What the parts and the control in a field share, or those in one item of it. */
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

  /** A member of a group has no part in the field's value, nor in its label unless it has an item to itself. */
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

  describe(props: Props) {
    const { labelling, scope } = this
    const { field } = scope
    const ids = [labelling?.descriptions.value, field.labelling.descriptions.value, field.errorIds.value]
    props['aria-describedby'] = linkValue(ADDED_DESCRIPTION, ids, props)
    if (scope.state.valid === false && !scope.state.disabled) props['aria-invalid'] ??= true
  }

  join(control: FieldControl) {
    const leavers = [this.labelling?.add(control), this.isMember ? undefined : this.scope.field.join(control)]
    return () => leavers.forEach((leave) => leave?.())
  }

  /** A plain form has refused to be sent. `checkValidity()` fires the same event, but is not the user's doing. */
  get onInvalid() {
    return ({ target }: Event) => (target as Element).matches(':user-invalid') && this.scope.field.submit()
  }

  reset() {
    this.scope.field.reset()
  }
}
