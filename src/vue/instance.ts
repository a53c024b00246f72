import {
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  type ComponentInternalInstance,
  type EffectScope,
} from 'vue'

/** The members of a component instance that Vue leaves out of its types. */
interface InternalInstance extends Omit<ComponentInternalInstance, 'vapor'> {
  scope: EffectScope
  suspense: unknown
  vapor?: boolean
}

const UNPROVIDED_KEY = Symbol()

/** Whether a Vapor component is being set up or rendered. `getCurrentInstance` usually returns `null` in one. */
export function isInVapor() {
  const instance = getCurrentInstance() as InternalInstance | null
  if (instance || !hasInjectionContext()) return !!instance?.vapor
  // Code inside `app.runWithContext` has an injection context too, but no component. Only there does Vue call the
  // default factory of `inject` with `null` as `this`.
  function hasInstance(this: unknown) {
    return this !== null
  }
  return inject(UNPROVIDED_KEY, hasInstance, true)
}

export const isInComponent = () => !!getCurrentInstance() || isInVapor()

/** Whether the current effect scope is the component's own. A store that the component creates has another scope. */
export const isScopeOf = (instance: ComponentInternalInstance | null) =>
  !!instance && getCurrentScope() === (instance as InternalInstance).scope

export const isInSuspense = (instance: ComponentInternalInstance) => !!(instance as InternalInstance).suspense

export const hasMounted = (instance: ComponentInternalInstance) => instance.isMounted

/** Whether a component is being hydrated. Call it before mounting, when only server-rendered HTML gives it an element. */
export const isBeingHydrated = (instance: ComponentInternalInstance) => !!hydratedNode(instance)

/** The first node of the server's HTML for a component that is being hydrated. */
export const hydratedNode = (instance: ComponentInternalInstance | null) =>
  instance?.vnode?.el as Node | null | undefined

/** The props and listeners that the parent passed, under the names that it wrote. The result is not reactive. */
export const passedProps = (instance: ComponentInternalInstance) => instance.vnode.props ?? {}

/** In Vue 3.6, `instance.parent` has a different type from the instance. This type fits both. */
interface Ancestry {
  isDeactivated: boolean
  parent: Ancestry | null
}

/** Whether `KeepAlive` has deactivated a component or an ancestor. Reading this saves each closed popup two hooks. */
export const isDeactivated = (instance: Ancestry | null): boolean =>
  !!instance && (instance.isDeactivated || isDeactivated(instance.parent))
