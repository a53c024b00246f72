import { onScopeDispose, shallowReactive } from 'vue'
import { toElement } from '../../dom/toElement.js'
import { flag } from '../../props/flag.js'
import { mergeInto } from '../../props/mergeProps.js'
import { during } from '../../reactivity/effects.js'
import type { Props, RefTarget } from '../../types.js'
import { instantOf, type AnchoredWidget } from '../anchored/anchoredProps.js'
import type { ViewportState } from '../popup.types.js'
import { markContent, prepareSwap } from './swapContent.js'
import { useMorph } from './useMorph.js'

/** Two triggers whose centres differ by at most this many pixels count as aligned. */
const ALIGNMENT_TOLERANCE = 5

function directionBetween(from: Element, to: Element) {
  const [a, b] = [from.getBoundingClientRect(), to.getBoundingClientRect()]
  const x = (b.left + b.right - a.left - a.right) / 2
  const y = (b.top + b.bottom - a.top - a.bottom) / 2
  const name = (distance: number, back: string, forth: string) =>
    Math.abs(distance) <= ALIGNMENT_TOLERANCE ? '' : distance < 0 ? back : forth
  return `${name(x, 'left', 'right')} ${name(y, 'up', 'down')}`
}

interface View {
  element?: HTMLElement
  direction?: string
  isTransitioning?: boolean
}

/** The element in a popup with several triggers, in which one trigger's content is animated to the next one's. */
export class Viewport {
  private lazyView?: View

  constructor(private readonly widget: AnchoredWidget) {}

  private get view() {
    return (this.lazyView ??= shallowReactive<View>({}))
  }

  get state(): ViewportState {
    const { direction, isTransitioning } = this.view
    return {
      activationDirection: direction,
      transitioning: !!isTransitioning,
      instant: instantOf(this.widget),
    }
  }

  /** Animates each change of trigger until the scope ends. */
  follow() {
    const { view } = this
    const { popup } = this.widget

    function getElements() {
      const { element: viewport } = view
      const { popup: content, positioner = content } = popup.view
      return (
        popup.presence.isShowing &&
        viewport &&
        content && { viewport, popup: content, positioner: positioner! }
      )
    }

    during(getElements, (elements) => {
      useMorph({
        ...elements,
        getTrigger: () => popup.triggerElement,
        onStart(from, to, size) {
          view.direction = directionBetween(from, to)
          view.isTransitioning = true
          return prepareSwap(elements.viewport, size)
        },
        onContent: () => markContent(elements.viewport),
        onEnd() {
          view.isTransitioning = false
          if (popup.open) popup.view.settledMove = popup.view.cause
        },
      })
      onScopeDispose(() => (view.direction = view.isTransitioning = undefined))
    })
  }

  props(external: Props) {
    const { activationDirection, transitioning, instant } = this.state
    const own = {
      ref: (target: RefTarget) => (this.view.element = toElement(target)),
      'data-activation-direction': activationDirection,
      'data-transitioning': flag(transitioning),
      'data-instant': instant,
    }
    return mergeInto(own, external)
  }
}
