import { getCurrentInstance, onMounted, shallowRef, toRef, type TeleportProps, type VNode } from 'vue'
import type { Container } from '../../src/dom/toElement.js'
import type { Popup } from '../../src/popup/Popup.js'
import type { Slot } from '../../src/popup/popup.types.js'
import type { PartContext } from '../../src/render/definePart.js'
import { teleport } from '../../src/vue/teleport.js'
import { useRootApplies } from './adopt.js'

export interface PortalOptions {
  slot: Slot
  isKept(): boolean | undefined
  getContainer(): Container | undefined
}

/**
 * Teleports a part while its popup shows. It renders nothing on the server or while hydrating: a popup has no
 * place until there is a layout, and its markup may not be valid where its trigger is.
 */
export function portal(popup: Popup, { expose }: PartContext, { slot, isKept, getContainer }: PortalOptions) {
  const instance = getCurrentInstance()!
  const applies = useRootApplies()
  const isWaiting = isKept() ? shallowRef(true) : undefined
  if (isWaiting) onMounted(() => (isWaiting.value = false))
  // The root of this component is a Teleport, so Vue's own `$el` would be a comment.
  expose({ $el: toRef(() => popup.view[slot]) })
  let container: Container | undefined

  return (render: () => VNode) => {
    if (!popup.presence.isShowing && (!isKept() || isWaiting?.value)) return null
    if (applies?.value === false) return null
    // When the trigger goes, the popup stays where it was for its exit.
    container = getContainer() ?? container ?? document.body
    return teleport(instance, container as TeleportProps['to'], render())
  }
}
