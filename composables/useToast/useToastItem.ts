import { onScopeDispose, watch, watchEffect, watchSyncEffect } from 'vue'
import { Announcer } from '../../src/aria/Announcer.js'
import { spokenTextOf, useAnnouncedText } from '../../src/aria/spokenText.js'
import { DESCRIPTION, NAME } from '../../src/aria/links.js'
import { useLink } from '../../src/aria/useLink.js'
import { useNaturalHeight } from '../../src/dom/useNaturalHeight.js'
import { pixels } from '../../src/dom/write.js'
import { useInert } from '../../src/layers/useInert.js'
import { useSlotAttributes, useSlotVariables } from '../../src/popup/slotProps.js'
import { during, peek } from '../../src/reactivity/effects.js'
import { useCountdown } from '../../src/useCountdown.js'
import type { ToastItem } from './ToastItem.js'
import { useToastSwipes } from './useToastSwipes.js'

/** Runs the behaviours of one rendered toast, until the scope ends. */
export function useToastItem(item: ToastItem) {
  const { popup, toast, owner, view } = item

  popup.follow(() => {
    useSlotAttributes(item)
    useSlotVariables(popup, 'popup', () => ({
      '--toast-index': `${item.ahead.length}`,
      '--toast-offset-y': pixels(item.ahead.reduce((sum, { height = 0 }) => sum + height, 0)),
      '--toast-height': pixels(toast.height),
      '--toast-swipe-movement-x': pixels(view.moved?.x ?? 0),
      '--toast-swipe-movement-y': pixels(view.moved?.y ?? 0),
    }))
    watchEffect(() => {
      if (toast.transitionStatus === 'starting' && !popup.presence.status) toast.transitionStatus = undefined
    })
    during(
      () => popup.view.popup,
      (root) => useRoot(item, root),
    )
  })

  watchSyncEffect(() => {
    const open = !item.isClosing
    peek(() => popup.state.set(open))
    if (!open) return
    toast.limited = item.ahead.length >= owner.limit
  })
  // A toast that is closed before it was shown has no exit animation, so it is removed at once.
  watch(
    () => item.isClosing,
    (isClosing) => isClosing && !popup.presence.isShowing && owner.queue.remove([toast]),
    { flush: 'post' },
  )

  useCountdown({
    getDuration: () => (toast.type === 'loading' || item.isClosing ? 0 : (toast.timeout ?? owner.timeout)),
    getRound: () => toast.updateKey,
    isPaused: () => owner.isPaused || !!toast.limited,
    onEnd: () => item.close(),
  })

  owner.queue.shown.add(toast)
  onScopeDispose(() => {
    owner.queue.shown.delete(toast)
    owner.queue.remove([toast])
  })
}

function useRoot(item: ToastItem, root: HTMLElement) {
  const { toast, view } = item
  useLink(root, NAME, () => view.title ?? view.description)
  useLink(root, DESCRIPTION, () => view.title && view.description)
  useInert(() => (toast.limited ? [root] : []))
  useNaturalHeight(
    root,
    () => view.content,
    (height) => (toast.height = height),
  )
  during(
    () => !item.isClosing,
    () => useToastSwipes(item, root),
  )
  during(
    () => !item.isClosing && !toast.limited && toast.updateKey + 1,
    () => useAnnouncement(item, root),
  )
}

/** Announces a toast. A live region would also read its close button, and in some browsers the parts out of order. */
function useAnnouncement({ toast, view, owner }: ToastItem, root: HTMLElement) {
  const isClose = (element: Element) => element === view.close
  if (toast.priority === 'high') {
    const announcer = new Announcer()
    announcer.alert(root, spokenTextOf([root], isClose))
    onScopeDispose(() => announcer.clear())
  } else if (!owner.hasOwnAriaLive) useAnnouncedText(root, () => [root], isClose)
}
