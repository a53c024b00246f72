import { camelize, computed, getCurrentInstance, onBeforeUpdate, shallowRef, toValue } from 'vue'
import type { ComputedRef, MaybeRefOrGetter } from 'vue'
import type { Props } from '../../src/types.js'

/** For a wrapper: the props and listeners that its user really gave, so that an absent boolean stays absent. */
export function useForwardProps<Own extends object>(props: MaybeRefOrGetter<Own>): ComputedRef<Own> {
  const instance = getCurrentInstance()!
  const [declared = {}] = (instance as unknown as { propsOptions: [Record<string, object>?] }).propsOptions
  const read = () =>
    Object.keys(instance.vnode.props ?? {})
      .map(camelize)
      .join()
  const given = shallowRef(read())
  onBeforeUpdate(() => (given.value = read()))

  return computed(() => {
    const names = given.value.split(',')
    const isCast = (name: string) =>
      !!declared[name] && !('default' in declared[name]) && !names.includes(name)
    return Object.fromEntries(
      Object.entries(toValue(props) as Props).filter(
        ([name, value]) => value !== undefined && !(value === false && isCast(name)),
      ),
    ) as Own
  })
}
