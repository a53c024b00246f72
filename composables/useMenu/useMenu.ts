import { computed, onScopeDispose, watchPostEffect } from 'vue'
import { OFFSETS } from '../../src/anchor/Anchoring.js'
import { createHandlePointerleave, createHandlePointermove } from '../../src/collection/pointerListeners.js'
import { isField } from '../../src/dom/elements.js'
import { mayStartDrag, targetOf } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { isDirectlyIn } from '../../src/layers/stack.js'
import { useFocusRecovery } from '../../src/layers/useFocusRecovery.js'
import { anchoredApi } from '../../src/popup/anchored/anchoredApi.js'
import { useAnchor } from '../../src/popup/anchored/useAnchor.js'
import { useDragToPick } from '../../src/popup/listPopup.js'
import type { PopupRefs } from '../../src/popup/popup.types.js'
import { shareOptions } from '../../src/popup/sharedOptions.js'
import { popupProps, useSlotAttributes } from '../../src/popup/slotProps.js'
import type { TriggerKind } from '../../src/popup/Trigger.js'
import { useLinger } from '../../src/popup/useLinger.js'
import { useTriggerProps } from '../../src/popup/useTriggerProps.js'
import { useDismissal } from '../../src/popup/useDismissal.js'
import { usePointerModality } from '../../src/popup/usePointerModality.js'
import { Viewport } from '../../src/popup/viewport/Viewport.js'
import { createHandlePointerdown } from '../../src/press/lastInput.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { asHandle, givenOwner } from '../../src/reactivity/context.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import { useRefCarrier } from '../../src/vue/vaporRefs.js'
import { bareItemProps } from '../useMenuItem/bareItems.js'
import { useTriggerKind } from '../useMenuTrigger/useMenuTrigger.js'
import { createHandleKeydown } from './createHandleKeydown.js'
import { takeItemData, useLateItems } from './itemData.js'
import { BAR, Menu, MENU, type MenuSetting } from './Menu.js'
import {
  returnFocusEarly,
  useCloseOnFocusOut,
  useEntryFocus,
  useExitFocus,
  useSavedSelection,
} from './menuFocus.js'
import { closeByEscape, useCloseSiblings } from './menuNesting.js'
import { hoverItem, itemOn, useMenuCloseOnLeave } from './menuPointer.js'
import { useHighlightEvents } from './useHighlightEvents.js'
import { useListName } from './useListName.js'
import type { AllMenuOptions, UseMenuParameters, UseMenuReturnValue } from './useMenu.types.js'
import { warnOfDuplicateValues } from './warnOfDuplicateValues.js'

/** A menu and its trigger, for your own elements. The result is also a `handle` for the menu's parts. */
export function useMenu<Payload = unknown, Item = unknown>(
  parameters: UseMenuParameters<Item> = {},
): UseMenuReturnValue<Payload> {
  const { parent, menubar } = parameters
  const menu = menuFrom(parameters, {
    parent: givenOwner(parent, MENU, 'useMenu', 'parent', 'useMenu'),
    bar: givenOwner(menubar, BAR, 'useMenu', 'menubar', 'useMenubar'),
  })
  return menuApi(menu, parameters, useTriggerKind(menu), useMenuBehaviours)
}

export function menuFrom<Item>(parameters: UseMenuParameters<Item>, setting: MenuSetting) {
  const { options, emit, addRootProps } = shareOptions<AllMenuOptions>(parameters, [...OFFSETS, 'finalFocus'])
  const menu = new Menu(options, emit, { position: options, addRootProps, ...setting })
  takeItemData(menu, parameters)
  return menu
}

/** Starts all of a menu's behaviours. While the menu is closed, only its presence runs. */
export function useMenuBehaviours(menu: Menu, alsoWhileShowing?: () => void) {
  const { popup, anchoring } = menu
  menu.bar?.add(menu)

  popup.follow(() => {
    const { content, parent } = menu
    useLinger(popup)
    useSlotAttributes(menu)
    useAnchor(popup, anchoring)

    popup.whileOpen((surface) => {
      useDismissal(popup, surface, {
        isOwn: (path) => menu.isOnButton(path),
        onEscape: (event) => closeByEscape(menu, event),
      })
      useCloseSiblings(menu)
      useListName(content, () => menu.button)
      useHighlightEvents(content, menu.emit)

      useExitFocus(menu, surface)
      if (!parent) useSavedSelection(menu, surface)
      useCloseOnFocusOut(menu, surface)
      const { claimFocus } = useFocusRecovery({
        surface,
        isInCharge: () => !menu.child || menu.child.popup.isHovered,
        refocus: () => content.focus(),
        onStrayKey: createHandleKeydown(menu),
      })
      useEntryFocus(menu, surface, claimFocus)

      if (!parent) {
        useDragToPick(popup, surface, {
          itemOn: (event) => itemOn(menu, event)?.element,
          isOwn: (path) => path.includes(popup.triggerElement!),
        })
      }
      during(
        () => !!parent || popup.isHovered,
        () => useMenuCloseOnLeave(menu, surface),
      )
      during(
        () => menu.isModal,
        () => usePointerModality(popup, surface, () => menu.bar?.element ?? menu.button),
      )

      if (process.env.NODE_ENV !== 'production') watchPostEffect(() => warnOfDuplicateValues(content))
      onScopeDispose(() => content.list.resetTypeahead())
    })

    alsoWhileShowing?.()
    onScopeDispose(() => {
      content.reset()
      menu.hover.lastMove = undefined
    })
  })
}

/** A `mousedown` would clear the page's text selection, which an item such as Bold is about to work on. */
const createHandleMousedown = (menu: Menu) => (event: MouseEvent) => {
  const item = menu.content.registry.keyOn(event)
  if (!item || event.defaultMuiPrevented || isField(targetOf(event)) || mayStartDrag(event)) return
  event.preventDefault()
  if (!menu.content.field) focus(item.element, true)
}

const createHandleFocusin = (menu: Menu) => (event: FocusEvent) => {
  const item = menu.content.registry.keyOn(event)
  if (item) menu.content.highlight(item, { reason: menu.root.pointerType ? 'pointer' : 'none', event })
}

const createHandleClickCapture = (menu: Menu) => (event: MouseEvent) => {
  const item = menu.content.registry.keyOn(event)
  if (!item?.closesOnClick || !menu.popup.open || isField(targetOf(event))) return
  returnFocusEarly(menu, item.element!)
  menu.root.restoreSelection?.()
}

export const menuRole = ({ orientation }: Menu) => ({
  role: 'menu',
  'aria-orientation': orientation === 'horizontal' ? 'horizontal' : undefined,
})

/** The popup has the listeners that all items share, so that each item needs none of them. */
export function menuPopupProps(menu: Menu, external: Props) {
  const unlessNested =
    <Kind extends Event>(listener: (event: Kind) => void) =>
    (event: Kind) =>
      isDirectlyIn(menu.popup.surface, event) && listener(event)
  const onHover = (event: PointerEvent) => hoverItem(menu, menu.content.registry.keyOn(event), event)
  const onLeave = (event: PointerEvent) => menu.popup.open && hoverItem(menu, undefined, event)

  const own = {
    ...(menu.content.view.innerList ? { role: 'dialog' } : menuRole(menu)),
    // An element that scrolls must be reachable by keyboard. Tab never lands here, because Tab closes the menu.
    tabindex: 0,
    onKeydown: unlessNested(createHandleKeydown(menu)),
    onPointermove: unlessNested(createHandlePointermove(menu.root, onHover)),
    onPointerdown: unlessNested(createHandlePointerdown(menu.root)),
    onMousedown: unlessNested(createHandleMousedown(menu)),
    onPointerleave: createHandlePointerleave(menu.root, onLeave),
    onFocusin: createHandleFocusin(menu),
    onClickCapture: createHandleClickCapture(menu),
  }
  return popupProps(menu, mergeInto(own, external))
}

/** Starts a composable's menu, and makes its result. A context menu differs only in the last two arguments. */
export function menuApi<Payload>(
  menu: Menu,
  refs: PopupRefs,
  trigger: TriggerKind<Menu>,
  useBehaviours: typeof useMenuBehaviours,
): UseMenuReturnValue<Payload> {
  const viewport = new Viewport(menu)
  useBehaviours(menu, () => {
    viewport.follow()
    if (menu.content.data) useLateItems(menu.content)
  })

  const anchored = anchoredApi<Payload>(menu, refs, {
    triggerProps: useTriggerProps(menu, trigger),
    popupProps: (external) => menuPopupProps(menu, external),
    viewport,
  })
  const carryRef = useRefCarrier()
  const getItemProps = (item = {}, external: Props = {}) =>
    carryRef(bareItemProps(menu.content, item, external))

  const result = Object.assign(anchored, {
    highlightedValue: computed(() => menu.content.highlightedValue),
    getListboxProps: anchored.getPopupProps,
    getItemProps: getItemProps as UseMenuReturnValue['getItemProps'],
  })
  return asHandle(result, MENU, menu)
}
