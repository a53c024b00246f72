import { getCurrentInstance, nextTick, toRaw, watch, type VNode } from 'vue'
import { teleport } from '../../src/vue/teleport.js'
import { warn } from '../../src/warn.js'
import type { NavigationItem } from './context.js'

/**
 * Teleports an item's content to the viewport. While there is no viewport, `keepMounted` content is placed beside its
 * trigger.
 */
export function placeContent(item: NavigationItem, props: { keepMounted?: boolean }) {
  const instance = getCurrentInstance()!
  const { set, popup } = item.menu
  let detachedParent: HTMLElement | undefined
  if (process.env.NODE_ENV !== 'production') warnWithoutViewport(item)

  return (render: () => VNode) => {
    const key = toRaw(item.value)
    if (!props.keepMounted && !set.presences.isMounted(key)) return null
    if (set.assumesIds.value) return props.keepMounted ? render() : null

    const { viewport } = popup.view
    if (!props.keepMounted && !viewport) return null
    const target = viewport ?? set.controls.elementOf(key)?.parentElement
    return teleport(instance, target ?? (detachedParent ??= document.createElement('div')), render())
  }
}

function warnWithoutViewport(item: NavigationItem) {
  const { set, popup } = item.menu
  const lacksViewport = () =>
    popup.presence.isShowing && set.presences.isOpen(toRaw(item.value)) && !popup.view.viewport
  watch(lacksViewport, async () => {
    await nextTick()
    if (popup.open && lacksViewport())
      warn(
        '<NavigationMenuContent> has nowhere to show. Put a <NavigationMenuViewport> in its root, or in the popup.',
      )
  })
}
