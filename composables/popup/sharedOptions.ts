import { onScopeDispose, shallowReactive, toRaw, watchSyncEffect } from 'vue'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import type { Popup } from './Popup.js'

interface Root {
  props: Props
  emit?: Emit
}

const roots = new WeakMap<object, Root>()

/** A composable's parameters and callbacks, over which a root component may later lay its props and events. */
export function sharedOptions<Options extends object>(parameters: Options): [Options, Emit] {
  const root: Root = { props: shallowReactive<Props>({}) }
  const emitToParameters = emitTo(parameters)
  const options = new Proxy(parameters, {
    get: (_, key: string) => root.props[key] ?? (parameters as Props)[key],
  })
  roots.set(options, root)

  const emit: Emit = (...args) => {
    root.emit?.(...args)
    emitToParameters(...args)
  }
  return [options, emit]
}

/** Lays a root component's props and events over its `handle`'s own, for as long as the component lives. */
export function adoptRoot(popup: Popup, props: object, emit: Emit) {
  const root = roots.get(popup.options)!
  // Key by key, and only on a change: thousands of triggers may depend on some other key.
  const copy = (read: (key: string) => unknown) => {
    for (const key in props) {
      const value = read(key)
      if (toRaw(root.props)[key] !== value) root.props[key] = value
    }
  }
  const copyProps = () => copy((key) => (props as Props)[key])

  root.emit = emit
  // A server runs no effects.
  copyProps()
  watchSyncEffect(copyProps)
  if ((props as Props).defaultOpen) popup.state.set(true)

  onScopeDispose(() => {
    root.emit = undefined
    copy(() => undefined)
    popup.request(false, { reason: 'none' })
  })
}
