import { getCurrentInstance, toRaw, type VNode } from 'vue'
import { teleport } from '../../src/render/teleport.js'
import type { NavigationItem } from './context.js'

/** Teleports an item's content to the viewport. What is kept waits beside its trigger while there is none. */
export function placeContent(item: NavigationItem, props: { keepMounted?: boolean }) {
  const instance = getCurrentInstance()!
  const { set, popup } = item.menu
  let limbo: HTMLElement | undefined

  return (render: () => VNode) => {
    const key = toRaw(item.value)
    if (!props.keepMounted && !set.presences.isMounted(key)) return null
    if (set.isAssuming.value) return props.keepMounted ? render() : null

    const { viewport } = popup.view
    if (!props.keepMounted && !viewport) return null
    const target = viewport ?? set.controls.elementOf(key)?.parentElement
    return teleport(instance, target ?? (limbo ??= document.createElement('div')), render())
  }
}
