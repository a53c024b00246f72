import { onScopeDispose, shallowReactive } from 'vue'

/** What stays usable beside all layers without being one, as toasts do. */
export const asides = /* @__PURE__ */ shallowReactive(/* @__PURE__ */ new Set<HTMLElement>())

export const isAside = (path: EventTarget[]) => path.some((node) => asides.has(node as HTMLElement))

export function useAside(element: HTMLElement) {
  asides.add(element)
  onScopeDispose(() => asides.delete(element))
}
