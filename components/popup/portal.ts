import { getCurrentInstance, onMounted, shallowRef, toRef, type TeleportProps, type VNode } from 'vue'
import type { Container } from '../../src/dom/toElement.js'
import type { Popup } from '../../src/popup/Popup.js'
import type { Slot } from '../../src/popup/popup.types.js'
import type { PartContext } from '../../src/render/definePart.js'
import { teleport } from '../../src/vue/teleport.js'
import { useIsRootActive } from './attachToHandle.js'

export interface PortalOptions {
  slot: Slot
  isKept(): boolean | undefined
  getContainer(): Container | undefined
}

/**
 * Teleports a part while its popup is showing. Nothing is rendered on the server or during hydration: a popup cannot
 * be positioned without layout, and its markup may not be valid HTML next to its trigger.
 */
export function portal(popup: Popup, { expose }: PartContext, { slot, isKept, getContainer }: PortalOptions) {
  const instance = getCurrentInstance()!
  const isRootActive = useIsRootActive()
  const isWaiting = isKept() ? shallowRef(true) : undefined
  if (isWaiting) onMounted(() => (isWaiting.value = false))
  // The root of this component is a Teleport, so Vue's own `$el` would be a comment.
  expose({ $el: toRef(() => popup.view[slot]) })
  let container: Container | undefined

  return (render: () => VNode) => {
    const isShown = popup.presence.isShowing && popup.presence.mounted
    if (!isShown && (!isKept() || isWaiting?.value)) return null
    if (isRootActive?.value === false) return null
    // If the trigger is removed, the popup stays in its last container for the exit animation.
    container = getContainer() ?? container ?? document.body
    return teleport(instance, container as TeleportProps['to'], render())
  }
}
