import { shallowReactive, shallowRef, type ShallowRef } from 'vue'

const isObject = (key: unknown): key is object => Object(key) === key

/**
 * A reactive boolean for each key. A reactive `Set` would leak memory: it keeps every object that a `computed` has
 * looked up in it, even after the `computed` is gone.
 */
export class Flags {
  private readonly primitives = shallowReactive(new Set<unknown>())
  private objects?: WeakMap<object, ShallowRef<boolean>>

  get(key: unknown) {
    return isObject(key) ? this.refOf(key).value : this.primitives.has(key)
  }

  set(key: unknown, isOn: boolean) {
    if (isObject(key)) this.refOf(key).value = isOn
    else if (isOn) this.primitives.add(key)
    else this.primitives.delete(key)
  }

  private refOf(key: object) {
    const objects = (this.objects ??= new WeakMap())
    let flag = objects.get(key)
    if (!flag) objects.set(key, (flag = shallowRef(false)))
    return flag
  }
}
