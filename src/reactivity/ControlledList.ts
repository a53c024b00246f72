import { isSame } from '../sameValue.js'
import { warn } from '../warn.js'
import { EditableValue } from './EditableValue.js'
import type { Cause, Emit } from './emit.js'

interface ListOptions {
  defaultValue?: readonly unknown[]
  multiple?: boolean
}

const toList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [])

/** The `value` of a group: an array of its members' values. Unless the group is `multiple`, the array has one at most. */
export class ControlledList {
  private readonly state: EditableValue<unknown>

  constructor(
    private readonly options: ListOptions,
    emit: Emit,
    part: string,
  ) {
    this.state = new EditableValue<unknown>(options, 'value', emit, options.defaultValue)
    if (process.env.NODE_ENV !== 'production' && this.state.value && !Array.isArray(this.state.value))
      warn(
        `The value of <${part}> is an array, even without \`multiple\`. Write \`['left']\`, not \`'left'\`.`,
      )
  }

  get value(): readonly unknown[] {
    return toList(this.state.value)
  }

  /** Requests that a member be added to the value, or removed from it. */
  request(member: unknown, isIn: boolean, cause: Cause) {
    const edit = (value: unknown) => {
      const others = this.options.multiple ? toList(value).filter((each) => !isSame(each, member)) : []
      return isIn ? [...others, member] : others
    }
    this.state.request(edit(this.state.latest), cause, edit)
  }
}
