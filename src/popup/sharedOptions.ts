import { onScopeDispose, shallowReactive, toRaw, watchSyncEffect } from 'vue'
import { emitTo, type Emit } from '../reactivity/emit.js'
import { readParameters } from '../reactivity/readParameters.js'
import type { Props, Reactive } from '../types.js'

/** Lays a root part's props and events over a composable's own, until the scope ends. */
export type Overlay = (props: Props, emit: Emit) => void

/** How a composable made a widget. One that a root part made has none of this. */
export interface ComposableSetting<Position> {
  /** Its parameters, for where there is no positioner part. */
  position?: Position
  overlay?: Overlay
}

/**
 * A composable's parameters and callbacks, over which a root part that has its result as `handle` may lay its own.
 * The root finds `overlay` on the widget, so that an app without the composable carries none of this.
 */
export function shareOptions<Options extends object>(
  parameters: Reactive<NoInfer<Options>>,
  verbatim: readonly (keyof NoInfer<Options>)[],
) {
  const own = readParameters<Options>(parameters, verbatim) as Props
  const emitToParameters = emitTo(parameters)
  const rootProps = shallowReactive<Props>({})
  let emitFromRoot: Emit | undefined

  const options = new Proxy(own, { get: (_, key: string) => rootProps[key] ?? own[key] }) as Options

  const emit: Emit = (...args) => {
    emitFromRoot?.(...args)
    emitToParameters(...args)
  }

  const overlay: Overlay = (props, rootEmit) => {
    // Key by key, and only on a change: thousands of triggers may depend on some other key.
    function copyFrom(source: Props) {
      for (const key in props) {
        if (toRaw(rootProps)[key] !== source[key]) rootProps[key] = source[key]
      }
    }

    emitFromRoot = rootEmit
    // A server runs no effects.
    copyFrom(props)
    watchSyncEffect(() => copyFrom(props))

    onScopeDispose(() => {
      emitFromRoot = undefined
      copyFrom({})
    })
  }

  return { options, emit, overlay }
}
