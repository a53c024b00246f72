import { computed, onScopeDispose } from 'vue'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { optionTextRef } from '../../src/collection/options.js'
import { useDuplicateWarning } from '../../src/collection/useDuplicateWarning.js'
import { isField } from '../../src/dom/elements.js'
import { consume, isComposing, isTab, targetOf } from '../../src/dom/events.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { useFocusTaken } from '../../src/layers/focusOut.js'
import { isDirectlyIn } from '../../src/layers/stack.js'
import { useFocusRecovery } from '../../src/layers/useFocusRecovery.js'
import { pickerButtonProps } from '../../src/picker/buttonProps.js'
import { listboxProps, listProps } from '../../src/picker/listProps.js'
import type { Picker } from '../../src/picker/Picker.js'
import type { Picked, PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { pickerApi, readPickerParameters } from '../../src/picker/pickerApi.js'
import { usePickerPopup, usePickerReturnFocus } from '../../src/picker/usePickerPopup.js'
import { leaveByTab } from '../../src/popup/listPopup.js'
import { popupProps } from '../../src/popup/slotProps.js'
import { keepFocusOnMousedown } from '../../src/press/keepFocus.js'
import { isPressKey, pressByKey } from '../../src/press/pressByKey.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver } from '../../src/props/resolver.js'
import { slotRef } from '../../src/props/slotRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { hiddenInputsProps } from '../../src/selection/hiddenInputs.js'
import { optionProps } from '../../src/selection/optionProps.js'
import type { OptionState } from '../../src/selection/selection.types.js'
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
  const { control, picker } = select
  useSelectBehaviours(select, () => {
    useOverflow(select, 'up')
    useOverflow(select, 'down')
  })

  const result = {
    ...pickerApi<SelectItemOptions<Value | null>>(picker, parameters, {
      hiddenInputs: () => hiddenInputsProps(control, picker),
      trigger: (options, external) => selectTriggerProps(picker, options, external),
      popup: (external) => selectPopupProps(picker, external),
      list: (external) => listProps(picker, {}, external),
      item: (item, state, external) => selectItemProps(select, item, state, external),
    }),
    value: computed(() => control.value as Picked<Value, Multiple, null>),
    label: computed(() => control.text),
    canScrollUp: computed(() => select.overflow.up),
    canScrollDown: computed(() => select.overflow.down),
    getValueProps: resolver((external) => selectValueProps(select, external)),
    getItemTextProps: resolver(itemTextProps),
    getScrollUpArrowProps: resolver<object>((external) => scrollArrowProps(select, 'up', external)),
    getScrollDownArrowProps: resolver<object>((external) => scrollArrowProps(select, 'down', external)),
  }
  return asHandle(result, LIST_OWNER, select)
}

/** Starts all of a select's behaviours. */
export function useSelectBehaviours(select: SelectModel, alsoWhileShowing?: () => void) {
  const { picker, control, options } = select
  const { popup } = picker
  const isOwn = (path: EventTarget[]) => !!popup.triggers.on(path)

  usePickerPopup(picker, {
    isOwn,
    isModal: () => options.modal ?? true,
    getExempt: () => control.element,
    whileShowing() {
      useAlignedItem(select)
      alsoWhileShowing?.()
      onScopeDispose(() => picker.list.highlight.set(undefined))
    },
    whileOpen(surface) {
      usePickerReturnFocus(picker, surface)
      useFocusTaken({ surface, isOwn, onFocusOut: (event) => popup.close('focus-out', event) })
      const { claimFocus } = useFocusRecovery({
        surface,
        isInCharge: () => true,
        refocus: () => select.focusList(),
      })
      claimFocus()
      useSelectHighlight(select)
      if (process.env.NODE_ENV !== 'production') useDuplicateWarning(picker.list, '<SelectRoot>')
    },
  })
}

const createHandleKeydown = (picker: Picker) => (event: KeyboardEvent) => {
  const { list, popup } = picker
  if (event.defaultMuiPrevented || isComposing(event) || !isDirectlyIn(popup.surface, event)) return
  picker.pointerType = undefined
  if (isTab(event)) return leaveByTab(popup, event)
  if (isField(targetOf(event))) return
  if (event.altKey && event.key === 'ArrowUp') return popup.close('list-navigation', event)
  if (list.navigate(event)) return consume(event)
  if (!isPressKey(event)) return
  if (list.highlightedElement) pressByKey(event, list.highlightedElement)
  // With no option highlighted, Space would scroll the list.
  else if (event.target === list.root) event.preventDefault()
}

const createHandleFocusin =
  ({ list }: Picker) =>
  (event: FocusEvent) => {
    const key = list.registry.keyOn(event)
    if (key !== undefined) list.highlight.set(key)
  }

export const selectTriggerProps = (
  picker: Picker,
  options: PickerTriggerOptions,
  external: Props,
  tag?: string,
) => pickerButtonProps(picker, true, options, {}, external, tag)

export const selectValueProps = (select: SelectModel, external: Props) =>
  mergeInto(
    { ref: slotRef(select, 'valueElement'), 'data-placeholder': flag(!select.control.filled) },
    external,
  )

/** The popup is the listbox, unless there is a list part inside it. */
export function selectPopupProps(picker: Picker, external: Props) {
  const own = { onKeydown: createHandleKeydown(picker), onFocusin: createHandleFocusin(picker) }
  if (!picker.view.list) return popupProps(picker, listboxProps(picker, own, external))
  return popupProps(
    picker,
    mergeInto({ role: 'presentation', onMousedown: keepFocusOnMousedown, ...own }, external),
  )
}

export const selectItemProps = (
  { picker }: SelectModel,
  item: SelectItemOptions,
  state: OptionState,
  external: Props,
  tag?: string,
) => optionProps(picker, item, state, { tabindex: state.highlighted ? 0 : -1 }, external, tag)

export const itemTextProps = (external: Props) => mergeInto({ ref: optionTextRef }, external)
