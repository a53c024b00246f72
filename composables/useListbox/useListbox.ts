import { computed } from 'vue'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { highlightedOption, knownOptions, optionKey } from '../../src/collection/options.js'
import { createHandlePointerleave, createHandlePointermove } from '../../src/collection/pointerListeners.js'
import { useDuplicateWarning } from '../../src/collection/useDuplicateWarning.js'
import { useHighlightHeir } from '../../src/collection/useHighlightHeir.js'
import { isComposing, targetOf } from '../../src/dom/events.js'
import { hasFocusWithin } from '../../src/dom/focus.js'
import { hiddenInputsApi } from '../../src/form/hiddenInputApi.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import type { Picked } from '../../src/picker/picker.types.js'
import { keepFocusOnMousedown } from '../../src/press/keepFocus.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { memberResolver, resolver, rootSlot } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { during } from '../../src/reactivity/effects.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { groupLabelProps, groupProps, optionProps, optionState } from '../../src/selection/optionProps.js'
import type { OptionState } from '../../src/selection/selection.types.js'
import type { Props } from '../../src/types.js'
import { ListboxModel, type AnyListboxOptions } from './ListboxModel.js'
import type { ListboxItemOptions, UseListboxParameters, UseListboxReturnValue } from './useListbox.types.js'
import { useSearchInput } from './useSearchInput.js'

const FUNCTIONS = ['isItemEqualToValue', 'itemToStringLabel', 'itemToStringValue'] as const

/** A list to choose from that is always in the page, for your own elements. It is a form control. */
export function useListbox<Value = unknown, Multiple extends boolean = false>(
  parameters: UseListboxParameters<Value, Multiple> = {},
): UseListboxReturnValue<Value, Multiple> {
  const options = readParameters<AnyListboxOptions>(parameters as never, FUNCTIONS)
  const listbox = new ListboxModel(options, emitTo(parameters), surroundingsOf(parameters, 'useListbox'))
  const { control, list } = listbox
  useListboxBehaviours(listbox, 'useListbox()')

  const result = {
    value: computed(() => control.value as Picked<Value, Multiple, null>),
    highlightedValue: computed(() => highlightedOption(list)?.value as Value | undefined),
    disabled: computed(() => control.disabled),
    isSelected: (value: unknown) => listbox.isSelected(value),
    ...rootSlot(parameters, (external) => listboxRootProps(listbox, external)),
    ...hiddenInputsApi(parameters, () => listboxHiddenInputs(listbox)),
    getItemProps: memberResolver((item: ListboxItemOptions<Value | null>, external) =>
      listboxItemProps(listbox, item, optionState(listbox, item, listbox.isSelected(item.value)), external),
    ),
    getGroupProps: resolver<object>(groupProps),
    getGroupLabelProps: resolver(groupLabelProps),
  }
  return asHandle(result, LIST_OWNER, listbox)
}

/** Starts all of a listbox's behaviours. */
export function useListboxBehaviours(listbox: ListboxModel, name: string) {
  const { list, control } = listbox
  useHighlightHeir(list, (index) => optionKey(listbox.items[index]))
  during(
    () => !control.disabled && listbox.root.value && listbox.searchInput,
    (input) => useSearchInput(listbox, input),
  )
  control.around.mounting.after(() => control.filled && listbox.focus.show(listbox.selectedKey))
  if (process.env.NODE_ENV !== 'production') useDuplicateWarning(list, name)
}

const createHandleKeydown = (listbox: ListboxModel) => (event: KeyboardEvent) => {
  const { list } = listbox
  const target = targetOf(event)
  const isOwn = target === list.root || list.registry.keyOf(target) !== undefined
  if (event.defaultMuiPrevented || isComposing(event) || !isOwn) return
  listbox.handleKey(event)
}

/**
 * The root is the tab stop until focus enters, and hands focus on to an option. So there is always one stop, whichever
 * options come and go. The stop is moved by writing to the elements, which renders nothing.
 */
const createHandleFocusChange = (listbox: ListboxModel, isInside: boolean) => (event: FocusEvent) => {
  const { list } = listbox
  const option = list.elementOf(list.registry.keyOn(event))
  if (!option || listbox.control.disabled) return
  option.tabIndex = isInside ? 0 : -1
  list.root!.tabIndex = isInside ? -1 : 0
}

function hoverProps({ list, lastInput, searchInput }: ListboxModel) {
  function onHover(event: PointerEvent) {
    const key = list.registry.keyOn(event)
    if (key !== undefined) list.moveTo(key, { reason: 'pointer', event })
  }
  /** While the user works the list by keys too, the highlight stays for the next arrow key. */
  const onLeave = () => searchInput || hasFocusWithin(list.root) || list.highlight.set(undefined)
  return {
    onPointermove: createHandlePointermove(lastInput, onHover),
    onPointerleave: createHandlePointerleave(lastInput, onLeave),
  }
}

function focusProps(listbox: ListboxModel) {
  if (listbox.searchInput)
    return { tabindex: -1, onMousedown: keepFocusOnMousedown, onFocus: () => listbox.searchInput!.focus() }
  const own = {
    tabindex: 0,
    onKeydown: createHandleKeydown(listbox),
    onFocusin: createHandleFocusChange(listbox, true),
    onFocusout: createHandleFocusChange(listbox, false),
  }
  return mergeInto(own, listbox.focus.props)
}

export function listboxRootProps(listbox: ListboxModel, external: Props) {
  const { control, options, orientation } = listbox
  const own = {
    ref: useForkRef(listbox.root),
    role: 'listbox',
    'aria-multiselectable': options.multiple || undefined,
    'aria-orientation': orientation,
    'aria-readonly': control.readOnly || undefined,
    'data-orientation': orientation,
  }
  const highlightsOnHover = options.highlightItemOnHover ?? !!listbox.searchInput
  if (!control.disabled)
    mergeInto(mergeInto(own, focusProps(listbox)), highlightsOnHover && hoverProps(listbox))
  return control.rootProps(own, external)
}

export const listboxHiddenInputs = ({ control, list }: ListboxModel) =>
  control.hiddenInputsProps({ readOptions: async () => knownOptions(list) })

export function listboxItemProps(
  listbox: ListboxModel,
  item: ListboxItemOptions,
  state: OptionState,
  external: Props,
  tag?: string,
) {
  const { disabled } = listbox.control
  const own = { tabindex: disabled ? undefined : -1 }
  return optionProps(listbox, item, disabled ? { ...state, disabled } : state, own, external, tag)
}
