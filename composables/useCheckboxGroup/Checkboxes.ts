import { shallowRef, toRaw } from 'vue'
import { CONTROLS } from '../../src/aria/links.js'
import { writeLink } from '../../src/aria/writeLink.js'
import { warnOfDuplicates } from '../../src/collection/warnOfDuplicates.js'
import type { Checkable, CheckGroup } from '../../src/form/Checkable.js'
import { toFormValue } from '../../src/form/formValue.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import type { Cause } from '../../src/reactivity/emit.js'
import { isSame, isSameValue } from '../../src/sameValue.js'
import { Selection } from '../../src/selection/Selection.js'
import type { CheckboxGroupOptions } from './useCheckboxGroup.types.js'

type Values = readonly unknown[]

const NONE: Values = []

/** The `aria-controls` that each parent checkbox was last given, to tell it from the user's own. */
const controlledIds = new WeakMap<Element, string | undefined>()

const keysOf = (values: Values) => new Set(values.map(toRaw))
const keyOf = ({ options }: Checkable) => toRaw(options.value === undefined ? options.name : options.value)
const isParent = ({ options }: Checkable) => !!options.parent

/** A checkbox group: one form control, whose value lists the values of the checked checkboxes. */
export class Checkboxes extends ValueControl<Values, CheckboxGroupOptions<unknown>> implements CheckGroup {
  override readonly members = new Set<Checkable>()
  private readonly selection: Selection = new Selection(this, { isMultiple: () => true })
  private readonly renderedValues = shallowRef(NONE)
  /** What the user had checked before the parent checkbox checked all. The parent cycles back to this. */
  private partialSelection?: Values

  accept(given: unknown) {
    return Array.isArray(given) ? given : NONE
  }

  override get filled() {
    return this.value.length > 0
  }

  /** The order in which the checkboxes were checked does not count. */
  override get dirty() {
    return !this.selection.consistsOf(this.resetValue)
  }

  private get children() {
    return [...this.members].filter((member) => !isParent(member))
  }

  private get all() {
    return this.options.allValues ?? this.renderedValues.value
  }

  private readonly has = (value: unknown) => this.selection.has(value)

  override focus() {
    const enabled = this.children.filter(({ disabled }) => !disabled)
    ;(enabled.find(({ required, value }) => required && !value) ?? enabled[0])?.focus()
  }

  isChecked(member: Checkable) {
    return isParent(member) ? this.all.length > 0 && this.all.every(this.has) : this.has(keyOf(member))
  }

  isCheckedByReset(member: Checkable) {
    return this.resetValue.some((value) => isSame(value, keyOf(member)))
  }

  isMixed(member: Checkable) {
    return isParent(member) && !member.value && this.all.some(this.has)
  }

  check(member: Checkable, checked: boolean, cause: Cause) {
    // When the browser restores a form there is no event. It restores each child too, so the parent is ignored.
    if (isParent(member)) return !!cause.event && this.request(this.nextOfParent(), cause)
    this.partialSelection = undefined
    return this.selection.set(keyOf(member), checked, cause)
  }

  /** The parent checkbox cycles from some to all, to none, and back to some. A disabled checkbox stays as it is. */
  private nextOfParent() {
    const fixed = keysOf(this.children.filter(({ isEditable }) => !isEditable).map(keyOf))
    const free = this.all.filter((value) => !fixed.has(toRaw(value)))
    const checked = free.filter(this.has)
    const freeKeys = keysOf(free)
    const kept = this.value.filter((value) => !freeKeys.has(toRaw(value)))

    if (checked.length === free.length) return kept
    if (checked.length) this.partialSelection = checked
    const again = checked.length
      ? NONE
      : (this.partialSelection ?? NONE).filter((each) => freeKeys.has(toRaw(each)))
    return [...kept, ...(again.length ? again : free)]
  }

  protected override reset(event: Event) {
    this.partialSelection = undefined
    super.reset(event)
  }

  memberProps({ around }: Checkable) {
    // A checkbox joins `members` after it has mounted, so the group updates one step after that.
    return { ref: () => around.mounting.after(() => this.around.mounting.after(this.update)) }
  }

  memberInputProps(member: Checkable) {
    if (isParent(member)) return { name: undefined }
    // A checkbox with no `value` submits its own `name` as the value, under the group's name.
    return this.name && member.options.value === undefined
      ? { value: toFormValue(keyOf(member), this.name) }
      : {}
  }

  private readonly update = () => {
    const { children } = this
    const values = children.map(keyOf)
    if (process.env.NODE_ENV !== 'production') warnOfDuplicates(this, '<CheckboxGroup>', 'checkbox', values)
    if (!isSameValue(values, this.renderedValues.value)) this.renderedValues.value = values

    for (const parent of [...this.members].filter(isParent)) {
      const element = parent.element!
      const targets = children.map((child) => child.element!)
      controlledIds.set(element, writeLink(element, CONTROLS, targets, controlledIds.get(element)))
    }
  }
}
