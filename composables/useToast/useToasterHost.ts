import { watch } from 'vue'
import { ELEMENT_NODE, elementsAround } from '../../src/dom/elements.js'
import { listenToPage } from '../../src/dom/listen.js'
import { useGone } from '../../src/dom/useGone.js'
import { findHost, ownElements } from '../../src/layers/findHost.js'
import { findPageHost } from '../../src/layers/findPageHost.js'
import { layersOf } from '../../src/layers/stack.js'
import { useStacking } from '../../src/layers/stacking.js'
import { during } from '../../src/reactivity/effects.js'
import type { Toaster } from './Toaster.js'

/**
 * Moves the toasts into a native modal dialog or a fullscreen element while there is one, so that they stay visible and
 * usable.
 */
export function useToasterHost(toaster: Toaster) {
  const { view } = toaster

  function updateHost() {
    view.host = findPageHost(toaster.getComponentNode() ?? document.body)
  }

  function follow(viewport: HTMLElement) {
    // A native dialog takes focus when it opens, so `focusin` detects it.
    for (const type of ['focusin', 'fullscreenchange']) listenToPage(viewport, type as 'focusin', updateHost)
    during(
      () => view.host?.nodeType === ELEMENT_NODE && (view.host as HTMLElement),
      (host) => useGone(host, updateHost),
    )
  }

  watch(
    () => view.isMounted && toaster.toasts.value,
    (toasts) => toasts && updateHost(),
    { immediate: true },
  )
  during(() => toaster.toasts.value.length > 0 && view.viewport, follow)
}

/** Keeps the viewport or a toast's positioner above every dialog and popover, including those that open later. */
export function useAboveLayers(toaster: Toaster, element: HTMLElement) {
  function getLayerElements() {
    const layers = layersOf(element.ownerDocument).filter(({ standsAlone }) => standsAlone)
    return { others: layers.flatMap(({ getElements }) => getElements()), container: toaster.container }
  }

  during(getLayerElements, ({ others }) => {
    const isHosted = !toaster.givenContainer && !!findHost(element, ownElements)
    // Ignore popups that were opened from a toast, and those nested inside another of our popups. They cannot cover the
    // toasts.
    const covering = others.filter((other) => !element.contains(other) && !isInOwnPopup(other))
    useStacking([element], covering, isHosted)
  })
}

const isInOwnPopup = (element: Element) => elementsAround(element).some((around) => ownElements.has(around))
