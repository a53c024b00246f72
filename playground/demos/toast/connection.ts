import { createToastManager } from 'plinth-vue'

export const toastManager = createToastManager()

/** A socket's listeners could call this function. It needs no component. */
export function reportConnection(isOnline: boolean) {
  toastManager.add({
    id: 'connection',
    type: isOnline ? 'success' : 'error',
    title: isOnline ? 'Back online' : 'Connection lost',
    description: isOnline
      ? 'Everything is saved.'
      : 'Your changes are kept on this device.',
    priority: isOnline ? 'low' : 'high',
    timeout: isOnline ? 3000 : 0,
  })
}
