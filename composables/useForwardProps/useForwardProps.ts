import { camelize, computed, toHandlerKey, toValue, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import type { Emit } from '../../src/reactivity/emit.js'
import { isInVapor } from '../../src/vue/instance.js'
import type { Props } from '../../src/types.js'
import { checkArguments } from './checkArguments.js'
import type { Forwarded, WrapperEmit } from './useForwardProps.types.js'
import { useWrapper, type Wrapper } from '../../src/vue/useWrapper.js'

const listenerName = (event: string) => toHandlerKey(camelize(event))

/** Leaves out what is `undefined`, and each `false` that Vue made of an absent boolean. */
function givenProps(props: Props, { declaredProps, declaredEvents, givenNames }: Wrapper) {
  const isCast = (name: string) =>
    !!declaredProps[name] && !('default' in declaredProps[name]) && !givenNames().includes(name)
  // `emit` calls these, though they are props too. Passed on as well, they would run twice.
  const emitted: string[] = declaredEvents.map(listenerName)

  return Object.entries(props).filter(
    ([name, value]) => value !== undefined && !(value === false && isCast(name)) && !emitted.includes(name),
  )
}

/**
 * The listeners that belong to these props, but are attrs: `.once`, which is no prop's name, and the other half of a
 * `v-model`, which Vue never lets fall through. They stay the same functions, so with `$attrs` they still run once.
 */
function strayListeners(props: Props, wrapper: Wrapper) {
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
 * For a component that wraps a part: the props and listeners that its user really gave, and its own defaults, to
 * `v-bind` on the part. Vue makes an absent boolean `false`; here it stays absent, so the part's default holds.
 * Events that the wrapper declares are its own to emit, unless it passes `emit` too.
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
      ...strayListeners(own, wrapper),
      ...givenProps(own, wrapper),
      ...(relays?.() ?? []),
    ]) as Forwarded<Own>
  })
}
