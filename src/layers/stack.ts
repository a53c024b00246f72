import { onScopeDispose, shallowRef, triggerRef, watch } from 'vue'
import { pageOf, pathOf } from '../dom/elements.js'
import type { Cause } from '../reactivity/emit.js'
import { isForeignLayer } from './findHost.js'

/** Something that is open over the page. It is known by its surface, so asking about it takes only an element. */
export interface Layer {
  /** The element that has all of its content. */
  surface: HTMLElement
  /** Whether it is dismissed apart from the others, as a dialog is. Menus and hints close together. */
  standsAlone?: boolean
  /** Whether it only shows something, and leaves focus where it is. */
  isHint?: boolean
  /** Set while it keeps focus from what lies beneath it. */
  trapsFocus?: boolean
  /** The element that hands the keys pressed in it to `handleEscape`. */
  getContent(): HTMLElement | undefined
  /** Its surface, and what else it puts on the screen. */
  getElements(): HTMLElement[]
  /** Whether a path runs through another library's popup that was opened from within it. */
  hasForeignPopupOn?(path: EventTarget[]): boolean
  /** Whether something that is not ours lies above it, and should get a key that goes down this path. */
  isCovered?(path: EventTarget[]): boolean
  /** Whether a press on this path dismisses it. */
  isDismissedAt?(path: EventTarget[]): boolean
  /** Set while it is modal: whether it keeps this pointer event from the page. */
  blocks?(event: Event): boolean
  /** What it was opened from. The layer around that is its owner. */
  getTrigger(): HTMLElement | undefined
  /** Why it is closing, once it is. */
  getClosing(): Cause | undefined
  onOwnerClose?(cause: Cause): void
  onEscape(event: KeyboardEvent): void
}

/** Oldest first. Nothing joins on a server, so requests share no state. */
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

/** A page's layers, oldest first. An effect that reads them runs again when one comes or goes. */
export function layersOf(page: Document) {
  void changes.value
  return stack.filter(({ surface }) => pageOf(surface) === page)
}

export function layersAbove(layer: Layer) {
  const layers = layersOf(pageOf(layer.surface))
  return layers.slice(layers.indexOf(layer) + 1)
}

/** Whether nothing but hints lies above a layer. */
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

/** That layer, or else the one of `hosts` with a guest on the path. Asking for guests searches a layer's elements. */
const layerAround = (path: EventTarget[], hosts = stack) =>
  layerOn(path) ?? hosts.findLast(({ hasForeignPopupOn }) => hasForeignPopupOn?.(path))

/** Nesting is read from elements, so it holds across teleports and apps. */
function ownerOf(layer: Layer) {
  const older = stack.slice(0, stack.indexOf(layer))
  const owner = layerAround(pathOf(layer.getTrigger()), older)
  return owner && older.includes(owner) ? owner : undefined
}

/** The layer that a path runs through, then the one that this was opened from, and so on. */
export function layersAround(path: EventTarget[]) {
  const layers: Layer[] = []
  for (let layer = layerAround(path); layer; layer = ownerOf(layer)) layers.push(layer)
  return layers
}

/** Whether a layer was opened from within another. */
export const isNested = (surface: HTMLElement) => layersAround([surface]).length > 1

/** Whether a path runs through a layer, or through one that was opened from within it. */
export const isWithin = (surface: HTMLElement | undefined, path: EventTarget[]) =>
  path.includes(surface!) || layersAround(path).some((layer) => layer.surface === surface)

/** Whether an event is a layer's own. A layer that is not teleported, ours or another's, sends its events through it. */
export function isDirectlyIn(surface: HTMLElement | undefined, event: Event) {
  const path = event.composedPath()
  if (!surface || layerOn(path)?.surface !== surface) return false
  return !path.slice(0, path.indexOf(surface)).some(isForeignLayer)
}
