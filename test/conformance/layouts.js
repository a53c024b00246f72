import { flushPromises } from '@vue/test-utils'
import { $ } from '../helpers/render.js'
import { inside, within } from './places.js'

const TABS = { orientation: 'horizontal', tabActivationDirection: 'none' }
const inTabs = { ...inside('TabsRoot', 'value="a"'), state: TABS }

const ACCORDION = { value: [1], disabled: false, orientation: 'vertical' }
const ITEM = { ...ACCORDION, open: true, hidden: false, index: 0 }
const inAccordion = inside('AccordionRoot', ':value="[1]"')
const inItem = {
  owner: 'AccordionItem',
  place: within(inAccordion.place, '<AccordionItem :value="1">…</AccordionItem>'),
  state: ITEM,
}

const COLLAPSIBLE = { open: true, disabled: false, transitionStatus: undefined }
const inCollapsible = { ...inside('CollapsibleRoot', 'open'), state: COLLAPSIBLE }

const TOOLBAR = { disabled: false, orientation: 'horizontal' }
const inToolbar = { ...inside('ToolbarRoot'), state: { ...TOOLBAR, focusable: true } }

const SCROLL = {
  scrolling: false,
  hasOverflowX: false,
  hasOverflowY: false,
  overflowXStart: false,
  overflowXEnd: false,
  overflowYStart: false,
  overflowYEnd: false,
  cornerHidden: true,
}
const inArea = { ...inside('ScrollAreaRoot'), state: SCROLL }

/** jsdom has no layout, so this gives a viewport some overflow. */
async function overflow() {
  Object.defineProperties($('#viewport'), { scrollWidth: { value: 9 }, scrollHeight: { value: 9 } })
  $('#viewport').dispatchEvent(new Event('scroll'))
  await flushPromises()
}

const gaugeCases = (family, state) => {
  const inGauge = { ...inside(`${family}Root`, ':value="5" locale="en"'), state }
  return {
    [`${family}Root`]: { needs: ':value="5"', state },
    [`${family}Label`]: { ...inGauge, tag: 'span' },
    [`${family}Track`]: inGauge,
    [`${family}Indicator`]: inGauge,
    [`${family}Value`]: { ...inGauge, tag: 'span', state: { ...state, formattedValue: '5%', value: 5 } },
  }
}

const TRIGGER = '<NavigationMenuItem value="a"><NavigationMenuTrigger /></NavigationMenuItem>'
const inNavigation = {
  owner: 'NavigationMenuRoot',
  place: `<NavigationMenuRoot value="a">${TRIGGER}…</NavigationMenuRoot>`,
}
const inPositioner = {
  ...inNavigation,
  place: within(inNavigation.place, '<NavigationMenuPositioner>…</NavigationMenuPositioner>'),
}
const inNavigationItem = (more = '') => ({
  owner: 'NavigationMenuItem',
  place: `<NavigationMenuRoot value="a"><NavigationMenuItem value="a">${more}…</NavigationMenuItem><NavigationMenuViewport /></NavigationMenuRoot>`,
})
// In jsdom, every anchor is out of view.
const PLACED = { open: true, side: 'bottom', align: 'center', anchorHidden: true }
const ANCHORED = { ...PLACED, transitionStatus: undefined, uncentered: false, instant: undefined }

export const LAYOUT_CASES = {
  TabsRoot: { state: TABS },
  TabsList: inTabs,
  TabsTab: {
    ...inTabs,
    tag: 'button',
    needs: 'value="a"',
    state: { ...TABS, active: true, disabled: false },
  },
  TabsIndicator: { ...inTabs, tag: 'span', state: { ...TABS, activeTabPosition: null, activeTabSize: null } },
  TabsPanel: {
    ...inTabs,
    needs: 'value="a"',
    state: { ...TABS, hidden: false, transitionStatus: undefined },
  },
  AccordionRoot: { needs: ':value="[1]"', state: ACCORDION },
  AccordionItem: { ...inAccordion, needs: ':value="1"', state: ITEM },
  AccordionHeader: { ...inItem, tag: 'h3' },
  AccordionTrigger: { ...inItem, tag: 'button' },
  AccordionPanel: { ...inItem, state: { ...ITEM, transitionStatus: undefined } },
  CollapsibleRoot: { needs: 'open', state: COLLAPSIBLE },
  CollapsibleTrigger: { ...inCollapsible, tag: 'button' },
  CollapsiblePanel: inCollapsible,
  ToolbarRoot: { state: TOOLBAR },
  ToolbarGroup: { ...inToolbar, state: TOOLBAR },
  ToolbarButton: { ...inToolbar, tag: 'button' },
  ToolbarInput: { ...inToolbar, tag: 'input' },
  ToolbarLink: { ...inToolbar, tag: 'a', state: { orientation: 'horizontal' } },
  ToolbarSeparator: { ...inToolbar, state: { orientation: 'vertical' } },
  ScrollAreaRoot: { state: SCROLL },
  ScrollAreaViewport: inArea,
  ScrollAreaContent: inArea,
  ScrollAreaScrollbar: {
    ...inArea,
    needs: 'keep-mounted',
    state: { ...SCROLL, hovering: false, orientation: 'vertical' },
  },
  ScrollAreaThumb: {
    owner: 'ScrollAreaScrollbar',
    place: within(inArea.place, '<ScrollAreaScrollbar keep-mounted>…</ScrollAreaScrollbar>'),
    state: { scrolling: false, orientation: 'vertical' },
  },
  ScrollAreaCorner: {
    ...inArea,
    place: within(inArea.place, '<ScrollAreaViewport id="viewport" />…'),
    state: {},
    reveal: overflow,
  },
  ...gaugeCases('Progress', { status: 'progressing' }),
  ...gaugeCases('Meter', {}),
  AvatarRoot: { tag: 'span', state: { imageLoadingStatus: 'idle' } },
  AvatarImage: {
    ...inside('AvatarRoot'),
    tag: 'img',
    needs: 'keep-mounted src="a.png"',
    state: { imageLoadingStatus: 'loading', transitionStatus: undefined },
  },
  AvatarFallback: { ...inside('AvatarRoot'), tag: 'span', state: { imageLoadingStatus: 'idle' } },
  NavigationMenuRoot: { tag: 'nav', state: { open: false, nested: false } },
  NavigationMenuList: { ...inNavigation, tag: 'ul', state: { open: true } },
  NavigationMenuItem: { ...inNavigation, tag: 'li', state: {} },
  NavigationMenuLink: { ...inNavigation, tag: 'a', state: { active: false } },
  NavigationMenuTrigger: { ...inNavigationItem(), tag: 'button', state: { open: true, disabled: false } },
  NavigationMenuIcon: {
    ...inNavigationItem('<NavigationMenuTrigger />'),
    tag: 'span',
    state: { open: true },
  },
  NavigationMenuContent: {
    ...inNavigationItem('<NavigationMenuTrigger />'),
    state: { open: true, transitionStatus: undefined, activationDirection: null },
  },
  NavigationMenuBackdrop: {
    ...inNavigation,
    place: within(inNavigation.place, '…<NavigationMenuPositioner />'),
    state: ANCHORED,
  },
  NavigationMenuPositioner: { ...inNavigation, state: { ...PLACED, instant: true } },
  NavigationMenuPopup: { ...inPositioner, tag: 'nav', state: { ...PLACED, transitionStatus: undefined } },
  NavigationMenuArrow: { ...inPositioner, state: ANCHORED },
  NavigationMenuViewport: { ...inNavigation, state: {} },
}
