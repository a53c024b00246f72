import { onScopeDispose, shallowReactive, toRaw, watchSyncEffect } from 'vue'
import { emitTo, type Emit } from '../reactivity/emit.js'
import { readParameters } from '../reactivity/readParameters.js'
import type { Props, Reactive } from '../types.js'

/** Makes a root part's props override a composable's parameters, and sends events to both, until the scope ends. */
export type AddRootProps = (props: Props, emit: Emit) => void

/** The extra arguments for a widget that a composable creates. A widget that a root part creates has none. */
export interface ComposableSetting<Position> {
  /** The composable's parameters, which are used if there is no positioner part. */
  position?: Position
  addRootProps?: AddRootProps
}

/**
 * Reads a composable's parameters and callbacks. A root part that gets the composable's result as its `handle` calls
 * `addRootProps` to add its own props and events. The root finds `addRootProps` on the widget instead of importing it, so an app
 * that does not use the composable does not bundle this file.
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

  const addRootProps: AddRootProps = (props, rootEmit) => {
    // Write only the keys that changed, because thousands of triggers may depend on the others.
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

  return { options, emit, addRootProps }
}
