import { onScopeDispose, shallowReactive } from 'vue'

/** Elements that are not layers, but stay usable while a modal layer is open. The toast viewport is an example. */
export const nonModalRegions = /* @__PURE__ */ shallowReactive(/* @__PURE__ */ new Set<HTMLElement>())

export const isInNonModalRegion = (path: EventTarget[]) =>
  path.some((node) => nonModalRegions.has(node as HTMLElement))

export function useNonModalRegion(element: HTMLElement) {
  nonModalRegions.add(element)
  onScopeDispose(() => nonModalRegions.delete(element))
}
