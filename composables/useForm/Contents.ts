import { byDocumentOrder } from '../../src/dom/documentOrder.js'
import type { FormField } from './formField.types.js'
import { NameTree } from './NameTree.js'
import type { FormValues } from './useForm.types.js'

const valueOf = ({ control }: FormField) => control!.sentValue ?? control!.fieldValue

const areRadios = (fields: FormField[]) =>
  fields.every(({ control }) => control!.inputs.length === 1 && control!.inputs[0]!.type === 'radio')

/** The value for fields that share a name: a list, or for native radios the checked one's value. */
function sharedValueOf(fields: FormField[]) {
  if (fields.length === 1) return valueOf(fields[0]!)
  if (areRadios(fields)) return valueOf(fields.find(({ control }) => control!.filled) ?? fields[0]!)
  return fields.map(valueOf)
}

function groupByName(fields: FormField[]) {
  const byName = new Map<string, FormField[]>()
  for (const field of fields) {
    const { name } = field
    if (name && byName.has(name)) byName.get(name)!.push(field)
    else if (name) byName.set(name, [field])
  }
  for (const group of byName.values())
    group.sort((a, b) => byDocumentOrder(a.control!.element!, b.control!.element!))
  return byName
}

/** The values of a form's fields at one moment. */
export class Contents {
  /** The names and values as one flat list, which is easy to compare. */
  readonly list: unknown[]
  readonly tree?: NameTree
  private readonly byName: Map<string, FormField[]>
  private readonly flat: FormValues

  /** Every field must have an enabled control. */
  constructor(
    readonly fields: FormField[],
    isNested: boolean,
  ) {
    this.byName = groupByName(fields)
    const entries = Array.from(this.byName, ([name, group]) => [name, sharedValueOf(group)] as const)
    this.flat = Object.fromEntries(entries)
    this.list = entries.flat(2)
    if (isNested) this.tree = new NameTree([...this.byName.keys()])
  }

  get values() {
    return this.tree?.nest(this.flat) ?? this.flat
  }

  /** The fields that a path in the nested values names. A path into a field's value, such as `tags[2]`, names it too. */
  fieldsAt(path: string[]) {
    // A schema may also give a field's whole name as the path's one key.
    const { name, rest } = this.tree?.find(path) ?? { name: path.join('.'), rest: [] }
    const group = this.byName.get(name) ?? []
    const indexed = rest.length && !areRadios(group) ? group[+rest[0]!] : undefined
    return indexed ? [indexed] : group
  }
}
