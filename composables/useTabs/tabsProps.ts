import { toRaw } from 'vue'
import { moveFor } from '../../src/collection/keys.js'
import { directionOf, isLink } from '../../src/dom/elements.js'
import { hiddenUnless } from '../../src/presence/presenceAttributes.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props } from '../../src/types.js'
import type { Tab, TabsModel } from './TabsModel.js'
import type { TabsListOptions } from './useTabs.types.js'

export const tabsAttributes = ({ orientation, view }: TabsModel) => ({
  'data-orientation': orientation,
  'data-activation-direction': view.direction,
})

const createHandleKeydown = (tabs: TabsModel, options: TabsListOptions) => (event: KeyboardEvent) => {
  const move = moveFor(event, tabs.orientation, directionOf(event.currentTarget as Element))
  const tab = tabs.roving.navigate(event, move, options.loopFocus ?? true)
  if (!tab || !options.activateOnFocus) return
  const element = tabs.roving.elementOf(tab)!
  // A link must also be followed, or its router would keep the old tab chosen.
  if (isLink(element) && !tab.active) element.click()
  else tabs.choose(tab, event)
}

const createHandleClick = (tab: Tab) => (event: MouseEvent) => {
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
  if (!(opensElsewhere && isLink(event.currentTarget as Element))) tab.tabs.choose(tab, event)
}

export const tabsProps = (tabs: TabsModel, external: Props) => mergeInto(tabsAttributes(tabs), external)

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
    'data-orientation': tabs.orientation,
    // The model writes this one as it changes.
    'data-activation-direction': toRaw(tabs.view).direction,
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
    'data-orientation': tabs.orientation,
    // One that is hidden need not render for it.
    'data-activation-direction': (mounted ? tabs.view : toRaw(tabs.view)).direction,
    ...hiddenUnless(mounted),
  }
  return mergeInto(own, external)
}
