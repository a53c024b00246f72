import { getCurrentInstance } from 'vue'
import { isConnected } from '../dom/elements.js'

/** Returns a getter of the current component's first DOM node. The getter returns nothing while that node is detached. */
export function useComponentNode() {
  const instance = getCurrentInstance()
  return () => {
    const node = instance?.subTree?.el as Node | null | undefined
    return node && isConnected(node) ? node : undefined
  }
}
