import {
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  type ComponentInternalInstance,
  type EffectScope,
} from 'vue'

const NOTHING = Symbol()

/** Whether a Vapor component is being set up or rendered. Vapor mostly hides its instances from `getCurrentInstance`. */
export function isInVapor() {
  const instance = getCurrentInstance() as { vapor?: boolean } | null
  if (instance || !hasInjectionContext()) return !!instance?.vapor
  // An app alone, as under `runWithContext`, has an injection context too. Then Vue gives a default `null` as `this`.
  function hasInstance(this: unknown) {
    return this !== null
  }
  return inject(NOTHING, hasInstance, true)
}

export const isInComponent = () => !!getCurrentInstance() || isInVapor()

/** Whether the current scope is the component's own. A store's is not, though a component is the first to run it. */
export const isScopeOf = (instance: ComponentInternalInstance | null) =>
  !!instance && getCurrentScope() === (instance as unknown as { scope: EffectScope }).scope

/** Vue 3.6 gives a component's parent another type than the component. */
interface Ancestry {
  isDeactivated: boolean
  parent: Ancestry | null
}

/** Whether `KeepAlive` has put a component away, or one around it. It saves each closed popup two hooks. */
export const isDeactivated = (instance: Ancestry | null): boolean =>
  !!instance && (instance.isDeactivated || isDeactivated(instance.parent))
