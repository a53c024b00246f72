import { queuePostFlushCb } from 'vue'
import { ELEMENT_NODE, pathOf } from '../dom/elements.js'
import { toElement } from '../dom/toElement.js'
import { unshadowed } from '../dom/unshadowed.js'
import { peek } from '../reactivity/effects.js'
import { isInVapor } from './instance.js'
import type { FunctionRef, Props } from '../types.js'
import { warn } from '../warn.js'

/**
 * Vapor ignores a `ref` inside `v-bind`, but it does set DOM properties. So our props also store their ref in this
 * property. The user binds a slot ref, such as `popupRef`, to the outermost element, and this file then calls the
 * stored refs of that element and of its descendants.
 */
const REF = 'plinthRef'

type Carrier = HTMLElement & { [REF]?: FunctionRef }

const bound = new WeakSet<Element>()
let observer: MutationObserver | undefined

/**
 * Returns a function that stores the `ref` of some props in the DOM property, if they are for Vapor. Call this in
 * setup, because `isInVapor` is false while a non-Vapor component renders a Vapor component's slot.
 */
export function useRefCarrier() {
  const isVapor = isInVapor()
  return (props: Props) => {
    if (!props.ref || !(isVapor || isInVapor())) return props
    props[`.${REF}`] = props.ref
    if (process.env.NODE_ENV !== 'production') checkBindingsSoon()
    return props
  }
}

function bind(element: Carrier) {
  let ref = element[REF]
  if (!ref || bound.has(element)) return
  bound.add(element)
  // New props bring a new ref. Call it, as Vue would on each render.
  const set = (next: FunctionRef | undefined) => {
    ref = next ?? ref
    if (bound.has(element)) peek(() => ref!(element))
  }
  Object.defineProperty(element, REF, { configurable: true, get: () => ref, set })
  set(ref)
}

function release(element: Carrier) {
  if (bound.delete(element)) element[REF]!(null)
}

function forEachIn(node: Node, act: (element: Carrier) => void) {
  if (unshadowed(node).nodeType !== ELEMENT_NODE) return
  act(node as Carrier)
  unshadowed(node as Element)
    .querySelectorAll<Carrier>('*')
    .forEach(act)
}

function followContent(records: MutationRecord[]) {
  for (const { removedNodes, addedNodes } of records) {
    // A removed node that has a parent again was only moved.
    removedNodes.forEach((node) => unshadowed(node).parentNode || forEachIn(node, release))
    addedNodes.forEach((node) => unshadowed(node).parentNode && forEachIn(node, bind))
  }
}

/** A slot ref that calls the refs stored on its element and the descendants. An element with no stored ref goes to `fallback`. */
export function vaporRef(fallback: FunctionRef): FunctionRef {
  const held = new Set<HTMLElement>()

  function hold(element: HTMLElement) {
    held.add(element)
    // After the flush the descendants have their props, and the effects that need them have not run yet.
    queuePostFlushCb(() => held.has(element) && forEachIn(element, bind))
    bind(element)
    ;(observer ??= new MutationObserver(followContent)).observe(element, { childList: true, subtree: true })
  }

  function drop(element: HTMLElement) {
    held.delete(element)
    forEachIn(element, release)
  }

  /** The ref may be on many elements, such as a list's triggers, and Vue does not say which one was unmounted. */
  function dropRemoved() {
    for (const element of held) if (!element.isConnected) drop(element)
  }

  return (target) => {
    const element = toElement(target)
    if (element && REF in element) return held.has(element) || hold(element)
    if (element || !held.size) fallback(target)
    else if (held.size === 1) held.forEach(drop)
    else queuePostFlushCb(dropRemoved)
  }
}

let check: ReturnType<typeof setTimeout> | undefined
const reported = new WeakSet<Element>()

function checkBindingsSoon() {
  clearTimeout(check)
  check = setTimeout(() => forEachIn(document.body, warnIfUnbound))
}

function warnIfUnbound(element: Carrier) {
  if (!element[REF] || bound.has(element) || pathOf(element).some((node) => reported.has(node as Element)))
    return
  reported.add(element)
  warn(
    `Vapor calls no \`ref\` inside \`v-bind\`, so this <${element.localName}> does nothing. Bind its slot ref too, ` +
      'as in <button v-bind="getTriggerProps()" :ref="triggerRef">. Elements inside one that is bound need none.',
  )
}
