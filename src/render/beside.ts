import { Fragment, h, type ComponentInternalInstance, type VNode } from 'vue'
import { asRoot } from '../vue/asRoot.js'

/**
 * Renders a part's element followed by other elements. The part's element keeps the directives and scoped-CSS
 * attributes that Vue gives only to a single root.
 */
export const beside = (instance: ComponentInternalInstance, element: VNode, others: VNode[]) =>
  h(Fragment, [asRoot(instance, element), ...others])
