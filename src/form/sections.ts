import { elementsAround } from '../dom/elements.js'

const revealers = new WeakMap<Element, () => Promise<unknown>>()

/** Lets a form show a hidden section, such as a step, for an error in it. `reveal` resolves once the section shows. */
export const offerSection = (section: Element, reveal: () => Promise<unknown>) =>
  revealers.set(section, reveal)

/** Starts to show each offered section around an element. */
export const revealSections = (element: Element) =>
  elementsAround(element).flatMap((each) => revealers.get(each)?.() ?? [])
