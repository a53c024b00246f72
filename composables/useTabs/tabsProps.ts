import { toRaw } from 'vue'
import { isLink } from '../../src/dom/elements.js'
import { opensElsewhere } from '../../src/dom/events.js'
import { hiddenUnless } from '../../src/presence/presenceAttributes.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props } from '../../src/types.js'
import type { Tab, TabsModel } from './TabsModel.js'
import type { TabsListOptions } from './useTabs.types.js'

/** The model writes the direction to the root, the list and the tabs, so their renders do not track it. */
export const tabsAttributes = ({ orientation, view }: TabsModel, follows = false) => ({
  'data-orientation': orientation,
  'data-activation-direction': (follows ? view : toRaw(view)).direction,
})

const createHandleKeydown = (tabs: TabsModel, options: TabsListOptions) => (event: KeyboardEvent) => {
  const tab = tabs.roving.navigate(event, { orientation: tabs.orientation, loopFocus: options.loopFocus })
  if (!tab || !options.activateOnFocus) return
  const element = tabs.roving.elementOf(tab)!
  // A tab that is a link must be clicked, or a router that controls the value would keep the old tab active.
  if (isLink(element) && !tab.active) element.click()
  else tabs.choose(tab, event)
}

const createHandleClick = (tab: Tab) => (event: MouseEvent) => {
  if (!(opensElsewhere(event) && isLink(event.currentTarget as Element))) tab.tabs.choose(tab, event)
}

export const tabsProps = (tabs: TabsModel, external: Props) =>
  mergeInto({ ref: slotRef(tabs.view, 'root'), ...tabsAttributes(tabs) }, external)

export function tabsListProps(tabs: TabsModel, options: TabsListOptions, external: Props) {
  const own = {
    ref: slotRef(tabs.view, 'list'),
    role: 'tablist',
    'aria-orientation': tabs.orientation,
    ...tabsAttributes(tabs),
    onKeydown: createHandleKeydown(tabs, options),
  }
  return mergeInto(mergeInto(own, { ref: tabs.set.sequence.review }), external)
}

export function tabProps(tab: Tab, external: Props, tag?: string) {
  const { tabs, key, active, disabled, options } = tab
  const own = {
    ...tabs.set.controlProps(key),
    role: 'tab',
    'aria-selected': active,
    'data-active': flag(active),
    ...tabsAttributes(tabs),
    onClick: createHandleClick(tab),
  }
  mergeInto(own, tabs.roving.memberProps(tab))
  return buttonProps(
    { disabled, nativeButton: options.nativeButton, focusableWhenDisabled: true },
    own,
    external,
    tag,
  )
}

export function tabPanelProps(tabs: TabsModel, value: unknown, external: Props) {
  const { set } = tabs
  const key = toRaw(value)
  const mounted = set.presences.isMounted(key)
  const own = {
    ...set.panelProps(key),
    ...set.labelProps(key, external),
    role: 'tabpanel',
    tabindex: set.presences.isOpen(key) ? 0 : -1,
    'data-index': set.sequence.indexOf(key),
    'data-hidden': flag(!mounted),
    ...tabsAttributes(tabs, mounted),
    ...hiddenUnless(mounted),
  }
  return mergeInto(own, external)
}
