import { createToastManager } from 'plinth-vue'

export const toastManager = createToastManager()

/** What a socket's listeners would call. No component is involved. */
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
