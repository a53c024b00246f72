import { getCurrentInstance } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'

/** Makes the function that tells where in the page the current component is, if it has a place. */
export function useComponentNode() {
  const instance = getCurrentInstance()
  return () => {
    const node = instance?.subTree?.el as Node | null | undefined
    return node && unshadowed(node).isConnected ? node : undefined
  }
}
