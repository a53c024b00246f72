import { Fragment, h, type ComponentInternalInstance, type VNode } from 'vue'
import { asRoot } from '../vue/asRoot.js'

/** A part's element with others after it. It keeps what Vue gives only to a component's single root. */
export const beside = (instance: ComponentInternalInstance, element: VNode, others: VNode[]) =>
  h(Fragment, [asRoot(instance, element), ...others])
