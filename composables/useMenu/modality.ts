import { onScopeDispose, toValue } from 'vue'
import { lockPage } from '../../src/dom/lockPage.js'
import { overrideStyle } from '../../src/dom/write.js'
import { during } from '../../src/reactivity/effects.js'
import type { Menu } from './Menu.js'

/** Locks the page under a modal menu. Its trigger, or its whole menubar, stays within reach. */
export function modality(menu: Menu, surface: HTMLElement) {
  const isModal = () => !menu.parent && !menu.hovered && (toValue(menu.options.modal) ?? menu.bar?.modal)

  during(isModal, () => onScopeDispose(lockPage(surface.ownerDocument)))
  during(
    () => isModal() && (menu.bar?.element ?? menu.labelElement),
    (element) => onScopeDispose(overrideStyle(element, { 'pointer-events': 'auto' })),
  )
}
