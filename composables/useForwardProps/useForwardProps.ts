import { camelize, computed, toHandlerKey, toValue, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import type { Emit } from '../../src/reactivity/emit.js'
import { isInVapor } from '../../src/vue/instance.js'
import type { Props } from '../../src/types.js'
import { checkArguments } from './checkArguments.js'
import type { Forwarded, WrapperEmit } from './useForwardProps.types.js'
import { useWrapper, type Wrapper } from '../../src/vue/useWrapper.js'

const listenerName = (event: string) => toHandlerKey(camelize(event))

/** Leaves out `undefined` props, and boolean props that are `false` only because they were not passed. */
function givenProps(props: Props, { declaredProps, declaredEvents, givenNames }: Wrapper) {
  const isCast = (name: string) =>
    !!declaredProps[name] && !('default' in declaredProps[name]) && !givenNames().includes(name)
  // `emit` already calls these listeners, although they are props too. If they were forwarded, they would run twice.
  const emitted: string[] = declaredEvents.map(listenerName)

  return Object.entries(props).filter(
    ([name, value]) => value !== undefined && !(value === false && isCast(name)) && !emitted.includes(name),
  )
}

/**
 * The listeners that belong to these props, but that Vue puts in attrs: those with `.once`, whose names match no prop,
 * and the `onUpdate:*` of a `v-model`, which never falls through. They are not wrapped, so Vue still calls each only
 * once if the wrapper also binds `$attrs`.
 */
function listenersInAttrs(props: Props, wrapper: Wrapper) {
  return Object.entries(wrapper.listeners()).filter(([key]) => {
    const name = camelize(key).replace(/Once$/, '')
    return name in props || name.replace(/^onUpdate:/, '') in props
  })
}

/** A listener for each declared event that the user listens to. `emit` applies `.once` and a model's modifiers. */
function useRelays({ declaredEvents, givenNames }: Wrapper, emit: Emit) {
  const relays = declaredEvents.map(
    (event) => [listenerName(event), (...args: unknown[]) => emit(event, ...args)] as const,
  )
  return () => relays.filter(([name]) => givenNames().some((given) => given.replace(/Once$/, '') === name))
}

/**
 * For a component that wraps a part. Returns the props and listeners that were really passed to the wrapper, plus the
 * wrapper's own defaults, to `v-bind` on the part. Vue turns an absent boolean prop into `false`, but here it stays
 * absent, so the part's default applies. Events that the wrapper declares are not forwarded, unless you also pass
 * `emit`.
 * @param props What `defineProps` returns, the rest of destructuring it, or a ref or getter of some of it.
 * @param emit What `defineEmits` returns, to pass on every declared event as well.
 */
export function useForwardProps<Own extends object>(
  props: MaybeRefOrGetter<Own>,
  emit?: WrapperEmit,
): ComputedRef<Forwarded<Own>> {
  const wrapper = useWrapper()
  if (!wrapper) {
    throw new Error(
      isInVapor()
        ? '[Plinth] useForwardProps() cannot read a Vapor component in this version of Vue. Take `vapor` off the wrapper.'
        : "[Plinth] useForwardProps() needs a component. Call it in the wrapper's setup, beside defineProps().",
    )
  }
  if (process.env.NODE_ENV !== 'production') checkArguments(props, emit, wrapper)
  const relays = emit && useRelays(wrapper, emit as Emit)

  return computed(() => {
    const own = toValue(props) as Props
    return Object.fromEntries([
      ...listenersInAttrs(own, wrapper),
      ...givenProps(own, wrapper),
      ...(relays?.() ?? []),
    ]) as Forwarded<Own>
  })
}
