import {
  effectScope,
  getCurrentInstance,
  inject,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  provide,
  shallowRef,
  watch,
  type EffectScope,
  type InjectionKey,
  type Ref,
} from 'vue'
import type { Popup } from '../../src/popup/Popup.js'
import type { AddRootProps } from '../../src/popup/sharedOptions.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { isDeactivated } from '../../src/vue/instance.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'

export interface RootWidget {
  readonly popup: Popup
  readonly addRootProps?: AddRootProps
}

const IS_ROOT_ACTIVE: InjectionKey<Ref<boolean>> = Symbol()

/**
 * A ref that is true while the nearest root with a `handle` is on the visible page. It is `undefined` if there is no
 * such root.
 */
export const useIsRootActive = () => inject(IS_ROOT_ACTIVE, undefined)

/** Calls `apply` now, unless the nearest root with a `handle` is inactive, and again whenever that root becomes active. */
export function whenRootActive(apply: () => void) {
  const isRootActive = useIsRootActive()
  if (isRootActive?.value !== false) apply()
  if (isRootActive) watch(isRootActive, (isActive) => isActive && apply(), { flush: 'sync' })
}

/**
 * For each widget, its roots on the visible page. Roots in a pending `<Suspense>` or deactivated by `<KeepAlive>` are
 * not included.
 */
const rootsInPage = new WeakMap<RootWidget, Set<Props>>()

/**
 * Applies a root's props and events to the widget of its `handle`, for as long as the root is on the visible page.
 */
export function attachToHandle(name: string, widget: RootWidget, props: Props, emit: Emit) {
  const { popup } = widget
  const instance = getCurrentInstance()
  const isRootActive = shallowRef(false)
  const roots = rootsInPage.get(widget) ?? new Set()
  rootsInPage.set(widget, roots)
  let scope: EffectScope | undefined

  function enter() {
    if (isRootActive.value || isDeactivated(instance)) return
    if (process.env.NODE_ENV !== 'production' && roots.size) {
      warn(
        `Two <${name}>s in the page have the same \`handle\`. Keep one, and give the \`handle\` to each trigger.`,
      )
    }
    // End any exit animation that the previous root started, so that this root does not continue it.
    popup.presence.finishExit()
    if (props.defaultOpen && !scope) popup.state.set(true)
    scope = effectScope(true)
    scope.run(() => widget.addRootProps!(props, emit))
    isRootActive.value = true
    roots.add(props)
  }

  function leave() {
    if (!isRootActive.value) return
    scope!.stop()
    isRootActive.value = false
    roots.delete(props)
  }

  if (!roots.size) enter()
  onMounted(enter)
  onActivated(enter)
  onDeactivated(() => {
    popup.presence.deactivate()
    leave()
  })
  onScopeDispose(() => {
    const wasActive = isRootActive.value
    leave()
    if (wasActive) popup.close('none')
  })
  provide(IS_ROOT_ACTIVE, isRootActive)
}
