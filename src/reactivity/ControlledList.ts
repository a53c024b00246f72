import { isSame } from '../sameValue.js'
import { warn } from '../warn.js'
import { Controlled } from './Controlled.js'
import type { Cause, Emit } from './emit.js'

interface ListOptions {
  defaultValue?: readonly unknown[]
  multiple?: boolean
}

/** The `value` of a group: an array of its members' values, of which there is one at most unless it is `multiple`. */
export class ControlledList {
  private readonly state: Controlled<unknown>

  constructor(
    private readonly options: ListOptions,
    emit: Emit,
    part: string,
  ) {
    this.state = new Controlled(options, 'value', emit, options.defaultValue)
    if (process.env.NODE_ENV !== 'production' && this.state.value && !Array.isArray(this.state.value))
      warn(
        `The value of <${part}> is an array, even without \`multiple\`. Write \`['left']\`, not \`'left'\`.`,
      )
  }

  get value(): readonly unknown[] {
    const { value } = this.state
    return Array.isArray(value) ? value : []
  }

  /** Asks for a member to be in it or out of it. */
  request(member: unknown, isIn: boolean, cause: Cause) {
    const others = this.options.multiple ? this.value.filter((each) => !isSame(each, member)) : []
    this.state.request(isIn ? [...others, member] : others, cause)
  }
}
