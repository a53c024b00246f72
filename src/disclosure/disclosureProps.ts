import { nextTick } from 'vue'
import { toElement } from '../dom/toElement.js'
import { unshadowed } from '../dom/unshadowed.js'
import { overrideStyle, writeAttributes } from '../dom/write.js'
import { hiddenUnless, openAttributes } from '../presence/presenceAttributes.js'
import { buttonProps } from '../press/buttonProps.js'
import type { NativeButtonOptions } from '../press/pressableProps.js'
import { flag } from '../props/flag.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Props, RefTarget } from '../types.js'
import type { Disclosure } from './Disclosures.js'

export interface FindableOptions {
  /**
   * Keeps a closed panel in the page. The browser's find in page, and a link to its content, then open the panel.
   * @default false
   */
  hiddenUntilFound?: boolean
}

export const isOpen = ({ group, key }: Disclosure) => group.set.presences.isOpen(key)

export const isMounted = ({ group, key }: Disclosure) => group.set.presences.isMounted(key)

export const statusOf = ({ group, key }: Disclosure) => group.set.presences.statusOf(key)

export const disclosureAttributes = (disclosure: Disclosure): Props => ({
  ...openAttributes(isOpen(disclosure)),
  'data-disabled': flag(disclosure.disabled),
})

const createHandleClick = (disclosure: Disclosure) => (event: Event) =>
  disclosure.request(!isOpen(disclosure), { reason: 'trigger-press', event })

export function disclosureTriggerProps(
  disclosure: Disclosure,
  { nativeButton }: NativeButtonOptions,
  external: Props,
  tag?: string,
) {
  const { group, key, disabled } = disclosure
  const open = isOpen(disclosure)
  const own = {
    ...group.set.controlProps(key),
    'aria-expanded': open,
    'data-panel-open': flag(open),
    onClick: createHandleClick(disclosure),
  }
  return buttonProps({ nativeButton, disabled, focusableWhenDisabled: true }, own, external, tag)
}

/**
 * The browser scrolls to the match as soon as this `beforematch` listener returns, so the panel must have its full
 * size by then.
 */
const createHandleBeforematch = (disclosure: Disclosure) => (event: Event) => {
  const panel = event.currentTarget as HTMLElement
  const { presences } = disclosure.group.set
  // A nested panel's event bubbles here. This panel gets a separate event.
  if (event.target !== panel) return
  presences.skipEntry(disclosure.key)
  disclosure.request(true, { reason: 'none', event })

  const resumeTransitions = overrideStyle(panel, { 'transition-duration': '0s' })
  unshadowed(panel).removeAttribute('data-starting-style')
  void unshadowed(panel).offsetHeight
  resumeTransitions()

  // If a render removes `hidden` before the event is over, the browser does not open the panels around this one.
  void nextTick(() => event.eventPhase && writeAttributes(panel, { hidden: 'until-found' }))

  // The browser removes `hidden` even if the app refused the change.
  setTimeout(() => {
    if (isOpen(disclosure)) return
    presences.skipEntry(disclosure.key, false)
    writeAttributes(panel, { hidden: 'until-found', 'data-starting-style': '' })
  })
}

/** A panel with `hidden="until-found"` has a box, so it keeps the styles that its entry animation starts from. */
const findableProps = (disclosure: Disclosure) => ({
  // Vue's server renderer treats `hidden` as a boolean, so the ref writes the value.
  ref: (target: RefTarget) => writeAttributes(toElement(target), { hidden: 'until-found' }),
  hidden: '',
  'data-starting-style': '',
  onBeforematch: createHandleBeforematch(disclosure),
})

export function disclosurePanelProps(disclosure: Disclosure, options: FindableOptions, external: Props) {
  const { group, key, disabled } = disclosure
  const mounted = isMounted(disclosure)
  const style = group.variablesOf(key)
  // Without this, a panel that starts open would play its keyframes on every page load.
  if (mounted && !group.set.presences.hasEntry(key)) style['animation-name'] = 'none'

  const own = { ...group.set.panelProps(key), ...disclosureAttributes(disclosure), style }
  const isFindable = !mounted && options.hiddenUntilFound && !disabled
  return mergeInto(mergeInto(own, isFindable ? findableProps(disclosure) : hiddenUnless(mounted)), external)
}
