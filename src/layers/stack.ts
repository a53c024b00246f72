import { onScopeDispose, shallowRef, triggerRef, watch } from 'vue'
import { pageOf, pathOf } from '../dom/elements.js'
import type { Cause } from '../reactivity/emit.js'
import { isForeignLayer } from './findHost.js'

/** A popup that is open over the page. Layers are identified by their surface, so a look-up needs only an element. */
export interface Layer {
  /** The element that contains all of the layer's content. */
  surface: HTMLElement
  /** True if one press dismisses only this layer, as with a dialog. Menus and hints close together on one press. */
  standsAlone?: boolean
  /** True for a layer that only shows information and does not take focus, such as a tooltip. */
  isHint?: boolean
  /** True while the layer keeps focus from moving to what is beneath it. */
  trapsFocus?: boolean
  /** The element whose `keydown` listener calls `handleEscape`. */
  getContent(): HTMLElement | undefined
  /** The surface and the layer's other elements, such as its backdrop. */
  getElements(): HTMLElement[]
  /** Whether an event path includes another library's popup that was opened from inside this layer. */
  hasForeignPopupOn?(path: EventTarget[]): boolean
  /** Whether something that is not one of our layers is above this one, and should get the key event with this path. */
  isCovered?(path: EventTarget[]): boolean
  /** Whether a press with this event path dismisses the layer. */
  isDismissedAt?(path: EventTarget[]): boolean
  /** Present while the layer is modal. Returns whether the layer keeps this pointer event from reaching the page. */
  blocks?(event: Event): boolean
  /** The element that opened the layer. The layer that contains this element is the owner. */
  getTrigger(): HTMLElement | undefined
  /** Why the layer is closing, or `undefined` while it is open. */
  getClosing(): Cause | undefined
  onOwnerClose?(cause: Cause): void
  onEscape(event: KeyboardEvent): void
}

/** The open layers, oldest first. No layer is added on a server, so requests share no state. */
const stack: Layer[] = []
const changes = /* @__PURE__ */ shallowRef()

/** Puts a layer on top of the others until the scope ends. */
export function useLayer(layer: Layer) {
  stack.push(layer)
  triggerRef(changes)
  onScopeDispose(() => {
    stack.splice(stack.indexOf(layer), 1)
    triggerRef(changes)
  })

  const owner = layer.onOwnerClose && ownerOf(layer)
  if (owner) watch(owner.getClosing, (cause) => cause && layer.onOwnerClose!(cause))
}

/** A document's layers, oldest first. An effect that calls this runs again when a layer is added or removed. */
export function layersOf(page: Document) {
  void changes.value
  return stack.filter(({ surface }) => pageOf(surface) === page)
}

export function layersAbove(layer: Layer) {
  const layers = layersOf(pageOf(layer.surface))
  return layers.slice(layers.indexOf(layer) + 1)
}

/** Whether a layer is the top one, not counting hints. */
export const isOnTop = (layer: Layer) => layersAbove(layer).every(({ isHint }) => isHint)

export const isUnderTrap = (layer: Layer) => layersAbove(layer).some(({ trapsFocus }) => trapsFocus)

export function layersBelow(layer: Layer) {
  const layers = layersOf(pageOf(layer.surface))
  return layers.slice(0, Math.max(0, layers.indexOf(layer)))
}

/** The innermost layer on a path. */
export function layerOn(path: EventTarget[]) {
  for (const node of path) {
    const layer = stack.find(({ surface }) => surface === node)
    if (layer) return layer
  }
}

/**
 * The innermost layer on a path. If there is none, the layer among `hosts` that opened a foreign popup on the path. The
 * second check is slower, because it searches each layer's elements.
 */
const layerAround = (path: EventTarget[], hosts = stack) =>
  layerOn(path) ?? hosts.findLast(({ hasForeignPopupOn }) => hasForeignPopupOn?.(path))

/** The layer that a layer was opened from. This is read from elements, so it works across teleports and apps. */
function ownerOf(layer: Layer) {
  const older = stack.slice(0, stack.indexOf(layer))
  const owner = layerAround(pathOf(layer.getTrigger()), older)
  return owner && older.includes(owner) ? owner : undefined
}

/** The layer that contains a path, then that layer's owner, and so on. */
export function layersAround(path: EventTarget[]) {
  const layers: Layer[] = []
  for (let layer = layerAround(path); layer; layer = ownerOf(layer)) layers.push(layer)
  return layers
}

/** Whether a layer was opened from within another. */
export const isNested = (surface: HTMLElement) => layersAround([surface]).length > 1

/** Whether a path is inside a layer, or inside another layer that was opened from it. */
export const isWithin = (surface: HTMLElement | undefined, path: EventTarget[]) =>
  path.includes(surface!) || layersAround(path).some((layer) => layer.surface === surface)

/** Whether an event comes from the layer itself. Events also bubble from nested layers that are not teleported. */
export function isDirectlyIn(surface: HTMLElement | undefined, event: Event) {
  const path = event.composedPath()
  if (!surface || layerOn(path)?.surface !== surface) return false
  return !path.slice(0, path.indexOf(surface)).some(isForeignLayer)
}
