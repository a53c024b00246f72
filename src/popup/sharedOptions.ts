import { onScopeDispose, shallowReactive, toRaw, watchSyncEffect } from 'vue'
import { emitTo, type Emit } from '../reactivity/emit.js'
import { readParameters } from '../reactivity/readParameters.js'
import type { Props, Reactive } from '../types.js'

interface Root {
  props: Props
  emit?: Emit
}

const roots = new WeakMap<object, Root>()

/** A composable's parameters and callbacks, over which a root part that has it as `handle` may lay its own. */
export function shareOptions<Options extends object>(
  parameters: Reactive<NoInfer<Options>>,
  verbatim: readonly (keyof NoInfer<Options>)[],
) {
  const root: Root = { props: shallowReactive<Props>({}) }
  const own = readParameters<Options>(parameters, verbatim) as Props
  const emitToParameters = emitTo(parameters)

  const options = new Proxy(own, { get: (_, key: string) => root.props[key] ?? own[key] }) as Options
  const emit: Emit = (...args) => {
    root.emit?.(...args)
    emitToParameters(...args)
  }
  roots.set(options, root)
  return { options, emit }
}

/** Lays a root part's props and events over options from `shareOptions`, until the scope ends. */
export function overlayOptions(options: object, props: Props, emit: Emit) {
  const root = roots.get(options)!

  // Key by key, and only on a change: thousands of triggers may depend on some other key.
  function copyFrom(source: Props) {
    for (const key in props) {
      if (toRaw(root.props)[key] !== source[key]) root.props[key] = source[key]
    }
  }

  root.emit = emit
  // A server runs no effects.
  copyFrom(props)
  watchSyncEffect(() => copyFrom(props))

  onScopeDispose(() => {
    root.emit = undefined
    copyFrom({})
  })
}
