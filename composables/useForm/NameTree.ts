import { isSame, snapshot } from '../../src/sameValue.js'
import type { FormValues } from './useForm.types.js'

/** One key of a name: `address` and `city` in `address.city`, or `0` in `guests[0]`. */
const STEP = /\[([^\]]*)\]|[^.[\]]+/g

/** An object or an array in the nested values. A string in its place is a field's name. */
class Branch {
  readonly children = new Map<string, Branch | string>()
  hasBrackets = false
  private lazyRows?: (Branch | string)[] | false

  /**
   * The children in order, if this is an array. An index only sorts the rows, so a gap leaves no hole and a huge index
   * makes no huge array. Numbers after a dot may be ids, so they are indexes only if they count up from 0.
   */
  get rows() {
    if (this.lazyRows !== undefined) return this.lazyRows
    const keys = [...this.children.keys()]
    const isArray = keys.every((key) => /^\d+$/.test(key) && (this.hasBrackets || +key < keys.length))
    return (this.lazyRows = isArray && keys.sort((a, b) => +a - +b).map((key) => this.children.get(key)!))
  }
}

/** The objects that `nest` has made, as opposed to objects that are a field's value. */
const nestedObjects = new WeakSet<object>()

/** Compares nested values by the fields' values in them. */
export function isSameNested(a: unknown, b: unknown): boolean {
  const isBuilt = (each: unknown) => Array.isArray(each) || nestedObjects.has(each as object)
  if (!isBuilt(a) || !isBuilt(b)) return isSame(a, b)
  const entries = Object.entries(a as object)
  return (
    entries.length === Object.keys(b as object).length &&
    entries.every(([key, value]) => isSameNested(value, (b as FormValues)[key]))
  )
}

/** The objects and arrays that the names of a form's fields describe. */
export class NameTree {
  /** The names that have no place in the tree. */
  readonly refused: string[]
  private readonly root = new Branch()

  constructor(names: string[]) {
    this.refused = names.filter((name) => !this.add(name))
  }

  /** Turns values by name into nested values. */
  nest(flat: FormValues): FormValues {
    function objectOf({ children }: Branch) {
      // `fromEntries` defines own properties, so a key such as `constructor` never leads to a prototype.
      const object = Object.fromEntries(Array.from(children, ([key, child]) => [key, valueOf(child)]))
      nestedObjects.add(object)
      return object
    }
    function valueOf(node: Branch | string): unknown {
      if (typeof node === 'string') return node.endsWith('[]') ? [flat[node]].flat() : snapshot(flat[node])
      return node.rows ? node.rows.map(valueOf) : objectOf(node)
    }
    return objectOf(this.root)
  }

  /** The name of the field that a path in the nested values leads to or into, with the rest of that path. */
  find(path: string[]) {
    let branch = this.root
    for (const [depth, key] of path.entries()) {
      const node = branch !== this.root && branch.rows ? branch.rows[+key] : branch.children.get(key)
      if (typeof node === 'string') return { name: node, rest: path.slice(depth + 1) }
      if (!node) break
      branch = node
    }
    return undefined
  }

  private add(name: string) {
    const steps = [...name.replace(/\[\]$/, '').matchAll(STEP)]
    const keys = steps.map(([whole, inBrackets]) => inBrackets ?? whole)
    // Even as an own key, `__proto__` would reach a prototype in code that later merges the values.
    if (!keys.length || keys.includes('') || keys.includes('__proto__')) return false

    let branch = this.root
    for (const [depth, key] of keys.entries()) {
      const isLast = depth === keys.length - 1
      const taken = branch.children.get(key)
      if (taken && (isLast || typeof taken === 'string')) return false
      const node = taken ?? (isLast ? name : new Branch())
      branch.children.set(key, node)
      branch.hasBrackets ||= steps[depth]![1] !== undefined
      if (typeof node !== 'string') branch = node
    }
    return true
  }
}
