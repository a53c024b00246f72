import type { VirtualElement } from '@floating-ui/vue'
import { onScopeDispose, shallowRef } from 'vue'
import { listen } from '../../src/dom/listen.js'
import { isField } from '../../src/dom/elements.js'
import { targetOf } from '../../src/dom/events.js'
import type { Change, PlacementDefaults } from '../popup/Popup.js'
import { Menu } from '../useMenu/Menu.js'
import type { Point } from './useContextMenu.types.js'

/** A point that moves with `area` when the page scrolls. */
function pointIn(area: Element | undefined, { x, y }: Point): VirtualElement {
  const corner = () => area?.getBoundingClientRect() ?? { left: 0, top: 0 }
  const start = corner()
  return {
    contextElement: area,
    getBoundingClientRect() {
      const left = x + corner().left - start.left
      const top = y + corner().top - start.top
      return { x: left, y: top, left, top, right: left, bottom: top, width: 0, height: 0 }
    },
  }
}

/** A menu whose trigger is an area: it opens at a point, and the area is neither its name nor a part of it. */
export class ContextMenu extends Menu {
  private readonly point = shallowRef<VirtualElement>()

  override get labelElement() {
    return undefined
  }

  override get home() {
    return this.previousFocus ?? this.triggerElement
  }

  override get anchor() {
    return this.point.value ?? super.anchor
  }

  override isTrigger() {
    return false
  }

  override get placementDefaults(): PlacementDefaults {
    return { align: 'start', overlap: true }
  }

  override whileMounted() {
    super.whileMounted()
    onScopeDispose(() => (this.point.value = undefined))
  }

  override whileOpen(surface: HTMLElement) {
    super.whileOpen(surface)
    // Windows asks for its own menu when the button or key comes up, by which time ours is in the way.
    listen(surface, 'contextmenu', (event) => isField(targetOf(event)) || event.preventDefault())
  }

  openAt(point: Point, change: Change = { reason: 'imperative-action' }) {
    if (this.request(true, { entry: 'popup', ...change }))
      this.point.value = pointIn(this.triggerElement, point)
  }
}
