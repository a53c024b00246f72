import {
  camelize,
  getCurrentInstance,
  getCurrentWatcher,
  onBeforeUpdate,
  shallowRef,
  watchEffect,
  type ComponentInternalInstance,
} from 'vue'
import { LISTENER } from '../props/mergeProps.js'
import { pick } from '../props/pick.js'
import { isInVapor } from './instance.js'
import { isSameValue } from '../sameValue.js'
import type { Props } from '../types.js'

/** Vue has no public way to tell which props were given, nor what a component declares with its mixins. */
interface Internals {
  propsOptions: [Record<string, object>?]
  emitsOptions: Props | null
}

interface VaporInstance extends Internals {
  attrs: Props
  rawKeys(): string[]
}

/** The component that is being set up, as far as forwarding needs it. */
export interface Wrapper {
  declaredProps: Record<string, object>
  declaredEvents: string[]
  /** The names of all that its user gives now, in camel case. It is reactive. */
  givenNames(): string[]
  /** The listeners among its attrs. It is reactive. */
  listeners(): Props
}

const declarationsOf = ({ propsOptions, emitsOptions }: Internals) => ({
  declaredProps: propsOptions[0] ?? {},
  declaredEvents: Object.keys(emitsOptions ?? {}),
})

const listenersIn = (attrs: Props) => pick(attrs, (name) => LISTENER.test(name))

/** Follows what is not reactive, but changes only with an update. Readers hear nothing while it stays the same. */
function useSnapshot<Value extends object>(read: () => Value) {
  const snapshot = shallowRef(read())
  onBeforeUpdate(() => {
    const next = read()
    if (!isSameValue(Object.entries(snapshot.value).flat(), Object.entries(next).flat()))
      snapshot.value = next
  })
  return (): Value => snapshot.value
}

const fromInstance = (instance: ComponentInternalInstance): Wrapper => ({
  ...declarationsOf(instance as unknown as Internals),
  givenNames: useSnapshot(() => Object.keys(instance.vnode.props ?? {}).map(camelize)),
  listeners: useSnapshot(() => listenersIn(instance.attrs)),
})

/** Vapor hides its instance from `getCurrentInstance`, but a watcher's job knows its owner. */
function fromVapor(): Wrapper | undefined {
  let found: VaporInstance | undefined
  watchEffect(() => (found = (getCurrentWatcher() as { job?: { i?: VaporInstance } }).job?.i)).stop()
  const instance = found
  if (!instance?.rawKeys) return undefined
  return {
    ...declarationsOf(instance),
    givenNames: () => instance.rawKeys().map(camelize),
    listeners: () => listenersIn(instance.attrs),
  }
}

export function useWrapper() {
  if (isInVapor()) return fromVapor()
  const instance = getCurrentInstance()
  return instance ? fromInstance(instance) : undefined
}
