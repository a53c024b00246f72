import { computed, onScopeDispose } from 'vue'
import { isField } from '../../src/dom/elements.js'
import { consume, isComposing, isTab, targetOf } from '../../src/dom/events.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { useFocusTaken } from '../../src/layers/focusOut.js'
import { isDirectlyIn } from '../../src/layers/stack.js'
import { useFocusRecovery } from '../../src/layers/useFocusRecovery.js'
import { pickerButtonProps } from '../../src/picker/buttonProps.js'
import { hiddenInputsProps } from '../../src/picker/hiddenInputs.js'
import { createHandleMousedown, listboxProps, listProps, optionProps } from '../../src/picker/listProps.js'
import { textRef } from '../../src/picker/OptionList.js'
import type { OptionState, Picked, PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { pickerApi, readPickerParameters } from '../../src/picker/pickerApi.js'
import {
  leaveByTab,
  useDuplicateWarning,
  useFocusBack,
  usePickerPopup,
} from '../../src/picker/usePickerPopup.js'
import { popupProps } from '../../src/popup/slotProps.js'
import { isPressKey, pressByKey } from '../../src/press/pressByKey.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver } from '../../src/props/resolver.js'
import { slotRef } from '../../src/props/slotRef.js'
import { emitTo } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import { scrollArrowProps, useOverflow } from './scrollArrows.js'
import { SelectModel, type AnySelectOptions } from './SelectModel.js'
import { useAlignedItem } from './useAlignedItem.js'
import type { SelectItemOptions, UseSelectParameters, UseSelectReturnValue } from './useSelect.types.js'
import { useSelectHighlight } from './useSelectHighlight.js'

/** A button that opens a list to choose from, for your own elements. */
export function useSelect<Value = unknown, Multiple extends boolean = false>(
  parameters: UseSelectParameters<Value, Multiple> = {},
): UseSelectReturnValue<Value, Multiple> {
  const options = readPickerParameters<AnySelectOptions>(parameters)
  const select = new SelectModel(
    options,
    emitTo(parameters),
    surroundingsOf(parameters, 'useSelect'),
    options as object,
  )
  useSelectBehaviours(select, () => {
    useOverflow(select, 'up')
    useOverflow(select, 'down')
  })

  return {
    ...pickerApi<SelectItemOptions<Value | null>>(select, parameters, {
      hiddenInputs: () => hiddenInputsProps(select),
      trigger: (options, external) => selectTriggerProps(select, options, external),
      popup: (external) => selectPopupProps(select, external),
      list: (external) => listProps(select, {}, external),
      item: (item, state, external) => selectItemProps(select, item, state, external),
    }),
    value: computed(() => select.value as Picked<Value, Multiple, null>),
    label: computed(() => select.text),
    canScrollUp: computed(() => select.overflow.up),
    canScrollDown: computed(() => select.overflow.down),
    getValueProps: resolver((external) => selectValueProps(select, external)),
    getItemTextProps: resolver(itemTextProps),
    getScrollUpArrowProps: resolver<object>((external) => scrollArrowProps(select, 'up', external)),
    getScrollDownArrowProps: resolver<object>((external) => scrollArrowProps(select, 'down', external)),
  }
}

/** All that a select does. */
export function useSelectBehaviours(select: SelectModel, alsoWhileShowing?: () => void) {
  const { popup } = select
  const isOwn = (path: EventTarget[]) => !!popup.triggers.on(path)

  usePickerPopup(select, {
    isOwn,
    getExempt: () => select.element,
    whileShowing() {
      useAlignedItem(select)
      alsoWhileShowing?.()
      onScopeDispose(() => select.list.collection.set(undefined))
    },
    whileOpen(surface) {
      useFocusBack(select, surface)
      useFocusTaken({ surface, isOwn, onFocusOut: (event) => popup.close('focus-out', event) })
      const { claimFocus } = useFocusRecovery({
        surface,
        isInCharge: () => true,
        refocus: () => select.focusList(),
      })
      claimFocus()
      useSelectHighlight(select)
      if (process.env.NODE_ENV !== 'production') useDuplicateWarning(select, '<SelectRoot>')
    },
  })
}

const createHandleKeydown = (select: SelectModel) => (event: KeyboardEvent) => {
  const { collection } = select.list
  if (event.defaultMuiPrevented || isComposing(event) || !isDirectlyIn(select.popup.surface, event)) return
  select.pointerType = undefined
  if (isTab(event)) return leaveByTab(select, event)
  if (isField(targetOf(event))) return
  if (event.altKey && event.key === 'ArrowUp') return select.popup.close('list-navigation', event)
  if (collection.navigate(event)) return consume(event)
  if (!isPressKey(event)) return
  if (collection.element) pressByKey(event, collection.element)
  // Space would scroll, on a list with no highlight too.
  else if (event.target === select.list.element) event.preventDefault()
}

const createHandleFocusin =
  ({ list }: SelectModel) =>
  (event: FocusEvent) => {
    const key = list.registry.keyOn(event)
    if (key !== undefined) list.collection.set(key)
  }

export const selectTriggerProps = (
  select: SelectModel,
  options: PickerTriggerOptions,
  external: Props,
  tag?: string,
) => pickerButtonProps(select, true, options, {}, external, tag)

export const selectValueProps = (select: SelectModel, external: Props) =>
  mergeInto({ ref: slotRef(select, 'valueElement'), 'data-placeholder': flag(!select.filled) }, external)

/** It is the list itself, unless there is one inside it. */
export function selectPopupProps(select: SelectModel, external: Props) {
  const own = { onKeydown: createHandleKeydown(select), onFocusin: createHandleFocusin(select) }
  if (!select.list.view.element) return popupProps(select, listboxProps(select, own, external))
  return popupProps(
    select,
    mergeInto({ role: 'presentation', onMousedown: createHandleMousedown(), ...own }, external),
  )
}

export const selectItemProps = (
  select: SelectModel,
  item: SelectItemOptions,
  state: OptionState,
  external: Props,
  tag?: string,
) => optionProps(select, item, state, { tabindex: state.highlighted ? 0 : -1 }, external, tag)

export const itemTextProps = (external: Props) => mergeInto({ ref: textRef }, external)
