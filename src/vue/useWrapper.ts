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
import { isInVapor, passedProps } from './instance.js'
import { isSameValue } from '../sameValue.js'
import type { Props } from '../types.js'

/** Vue has no public way to list the props that were passed, or the props and events that a component and its mixins declare. */
interface Internals {
  propsOptions: [Record<string, object>?]
  emitsOptions: Props | null
}

interface VaporInstance extends Internals {
  attrs: Props
  rawKeys(): string[]
}

/** What `useForwardProps` needs to know about the current component. */
export interface Wrapper {
  declaredProps: Record<string, object>
  declaredEvents: string[]
  /** The camel-case names of the props and listeners that the parent passes now. Reactive. */
  givenNames(): string[]
  /** The listeners among the component's attrs. Reactive. */
  listeners(): Props
}

const declarationsOf = ({ propsOptions, emitsOptions }: Internals) => ({
  declaredProps: propsOptions[0] ?? {},
  declaredEvents: Object.keys(emitsOptions ?? {}),
})

const listenersIn = (attrs: Props) => pick(attrs, (name) => LISTENER.test(name))

/** Makes a value reactive that changes only when the component updates. An equal value triggers no effects. */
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
  givenNames: useSnapshot(() => Object.keys(passedProps(instance)).map(camelize)),
  listeners: useSnapshot(() => listenersIn(instance.attrs)),
})

/** `getCurrentInstance` does not return a Vapor instance, but a watcher's job holds that instance in `i`. */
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
