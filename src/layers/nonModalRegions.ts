import { onScopeDispose, shallowReactive } from 'vue'

/** What stays usable beside all layers without being one, as toasts do. */
export const nonModalRegions = /* @__PURE__ */ shallowReactive(/* @__PURE__ */ new Set<HTMLElement>())

export const isInNonModalRegion = (path: EventTarget[]) =>
  path.some((node) => nonModalRegions.has(node as HTMLElement))

export function useNonModalRegion(element: HTMLElement) {
  nonModalRegions.add(element)
  onScopeDispose(() => nonModalRegions.delete(element))
}
