import { onScopeDispose } from 'vue'
import { useMorph } from '../../src/popup/viewport/useMorph.js'
import { during } from '../../src/reactivity/effects.js'
import type { Navigation } from './Navigation.js'

/** Lets CSS animate the popup's size when the popup moves from one trigger to another. */
export function useResizing({ popup, view }: Navigation) {
  function getElements() {
    const { popup: content, positioner = content, viewport = content } = popup.view
    return content && { popup: content, positioner: positioner!, viewport: viewport! }
  }
  during(getElements, (elements) => {
    const onEnd = () => void (view.isMoving = false)
    useMorph({
      ...elements,
      getTrigger: () => popup.triggerElement,
      onStart: () => void (view.isMoving = true),
      onEnd,
    })
    onScopeDispose(onEnd)
  })
}
