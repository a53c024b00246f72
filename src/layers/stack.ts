import { onScopeDispose, watch } from 'vue'
import { pathOf } from '../dom/elements.js'
import type { Cause } from '../reactivity/emit.js'

/** Something that is open over the page. It is known by its surface, so asking about it takes only an element. */
export interface Layer {
  /** Its outermost element. */
  surface: HTMLElement
  /** The element that hands the keys pressed in it to `handleEscape`. */
  getContent(): HTMLElement | undefined
  /** Whether a path runs through another library's popup that was opened from within it. */
  hasGuestOn?(path: EventTarget[]): boolean
  /** Whether something that is not ours lies above it, and should get a key that goes down this path. */
  isCovered?(path: EventTarget[]): boolean
  /** Set while it is modal: whether it keeps this pointer event from the page. */
  blocks?(event: Event): boolean
  /** What it was opened from. The layer around that is its owner. */
  getTrigger(): HTMLElement | undefined
  /** Why it is closing, once it is. */
  getClosing(): Cause | undefined
  onOwnerClose(cause: Cause): void
  onEscape(event: KeyboardEvent): void
}

/** Oldest first. Nothing joins on a server, so requests share no state. */
const stack: Layer[] = []

/** Puts a layer on top of the others until the scope ends. */
export function useLayer(layer: Layer) {
  stack.push(layer)
  onScopeDispose(() => stack.splice(stack.indexOf(layer), 1))

  const owner = ownerOf(layer)
  if (owner) watch(owner.getClosing, (cause) => cause && layer.onOwnerClose(cause))
}

export const layersOf = (page: Document) => stack.filter(({ surface }) => surface.ownerDocument === page)

/** The innermost layer on a path. */
export function layerOn(path: EventTarget[]) {
  for (const node of path) {
    const layer = stack.find(({ surface }) => surface === node)
    if (layer) return layer
  }
}

/** That layer, or else the one of `hosts` with a guest on the path. Asking for guests searches a layer's elements. */
const layerAround = (path: EventTarget[], hosts = stack) =>
  layerOn(path) ?? hosts.findLast(({ hasGuestOn }) => hasGuestOn?.(path))

/** Nesting is read from elements, so it holds across teleports and apps. */
function ownerOf(layer: Layer) {
  const older = stack.slice(0, stack.indexOf(layer))
  const owner = layerAround(pathOf(layer.getTrigger()), older)
  return owner && older.includes(owner) ? owner : undefined
}

/** Whether a layer was opened from within another. */
export function isNested(surface: HTMLElement) {
  const layer = layerOn([surface])
  return !!layer && !!ownerOf(layer)
}

/** Whether a path runs through a layer, or through one that was opened from within it. */
export function isWithin(surface: HTMLElement | undefined, path: EventTarget[]) {
  for (let layer = layerAround(path); layer; layer = ownerOf(layer)) {
    if (layer.surface === surface) return true
  }
  return path.includes(surface!)
}

/** Whether an event is a layer's own. One that is not teleported sends its events through the layers around it. */
export function isDirectlyIn(surface: HTMLElement | undefined, event: Event) {
  return !!surface && layerOn(event.composedPath())?.surface === surface
}
