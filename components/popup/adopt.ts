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
  type EffectScope,
  type InjectionKey,
  type Ref,
} from 'vue'
import type { Popup } from '../../src/popup/Popup.js'
import type { Overlay } from '../../src/popup/sharedOptions.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { isDeactivated } from '../../src/vue/instance.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'

export interface RootWidget {
  readonly popup: Popup
  readonly overlay?: Overlay
}

const APPLIES: InjectionKey<Ref<boolean>> = Symbol()

/** Whether the nearest root with a `handle` is on the page that is showing. Parts with no such root get nothing. */
export const useRootApplies = () => inject(APPLIES, undefined)

/** The roots of each widget that are in the page. Others wait in a `<Suspense>`, or are put away by `<KeepAlive>`. */
const rootsInPage = new WeakMap<RootWidget, Set<Props>>()

/** Gives a composable's widget this root's props and events, for as long as the root is in the page. */
export function adopt(name: string, widget: RootWidget, props: Props, emit: Emit) {
  const { popup } = widget
  const instance = getCurrentInstance()
  const applies = shallowRef(false)
  const roots = rootsInPage.get(widget) ?? new Set()
  rootsInPage.set(widget, roots)
  let scope: EffectScope | undefined

  function enter() {
    if (applies.value || isDeactivated(instance)) return
    if (process.env.NODE_ENV !== 'production' && roots.size) {
      warn(
        `Two <${name}>s in the page have the same \`handle\`. Keep one, and give the \`handle\` to each trigger.`,
      )
    }
    // The last root's exit is not this one's to play.
    popup.presence.finishExit()
    if (props.defaultOpen && !scope) popup.state.set(true)
    scope = effectScope(true)
    scope.run(() => widget.overlay!(props, emit))
    applies.value = true
    roots.add(props)
  }

  function leave() {
    if (!applies.value) return
    scope!.stop()
    applies.value = false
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
    const applied = applies.value
    leave()
    if (applied) popup.close('none')
  })
  provide(APPLIES, applies)
}
