import { queuePostFlushCb } from 'vue'
import { ELEMENT_NODE, pathOf } from '../dom/elements.js'
import { toElement } from '../dom/toElement.js'
import { unshadowed } from '../dom/unshadowed.js'
import { peek } from '../reactivity/effects.js'
import { isInVapor } from './instance.js'
import type { FunctionRef, Props } from '../types.js'
import { warn } from '../warn.js'

/**
 * Vapor calls no `ref` inside `v-bind`, but it sets properties. So props carry their ref in one, the user binds the
 * outermost element to a slot ref, and the refs are called from here: for that element and for all within it.
 */
const REF = 'plinthRef'

type Carrier = HTMLElement & { [REF]?: FunctionRef }

const bound = new WeakSet<Element>()
let observer: MutationObserver | undefined

/** Call it in setup: inside the slot of a component that is not Vapor, a render no longer shows as Vapor's. */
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
  // New props come with a new ref, which is called as it would be on each render.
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
    // One that has a parent again was only moved.
    removedNodes.forEach((node) => unshadowed(node).parentNode || forEachIn(node, release))
    addedNodes.forEach((node) => unshadowed(node).parentNode && forEachIn(node, bind))
  }
}

/** A slot ref that binds its elements by the refs that they carry, and gives any other to `fallback`. */
export function vaporRef(fallback: FunctionRef): FunctionRef {
  const held = new Set<HTMLElement>()

  function hold(element: HTMLElement) {
    held.add(element)
    // By then its content has its props, and the effects that need that content have yet to run.
    queuePostFlushCb(() => held.has(element) && forEachIn(element, bind))
    bind(element)
    ;(observer ??= new MutationObserver(followContent)).observe(element, { childList: true, subtree: true })
  }

  function drop(element: HTMLElement) {
    held.delete(element)
    forEachIn(element, release)
  }

  /** It may be on many elements, as on the triggers of a list, and is not told which has gone. */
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
