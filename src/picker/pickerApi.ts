import { computed } from 'vue'
import { OFFSETS } from '../anchor/Anchoring.js'
import { highlightedOption } from '../collection/options.js'
import { hiddenInputsApi } from '../form/hiddenInputApi.js'
import { useContainer } from '../popup/anchored/anchoredApi.js'
import { positionerProps } from '../popup/anchored/anchoredProps.js'
import { arrowProps } from '../popup/anchored/arrowProps.js'
import { actionsOf } from '../popup/popupApi.js'
import { backdropProps } from '../popup/slotProps.js'
import { mergeInto } from '../props/mergeProps.js'
import { refOf, resolver, resolverWith } from '../props/resolver.js'
import { useForkRef } from '../props/useForkRef.js'
import { readParameters } from '../reactivity/readParameters.js'
import { groupLabelProps, groupProps, optionState } from '../selection/optionProps.js'
import type { OptionOptions, OptionState } from '../selection/selection.types.js'
import type { ElementSlotProps, Props } from '../types.js'
import { useRefCarrier } from '../vue/vaporRefs.js'
import { useLabel } from './listProps.js'
import type { Picker } from './Picker.js'
import type { PickerParameters, PickerReturnValue, PickerTriggerOptions } from './picker.types.js'

const FUNCTIONS = [
  'isItemEqualToValue',
  'itemToStringLabel',
  'itemToStringValue',
  'filter',
  'getRemovalText',
  'initialFocus',
  'finalFocus',
]

/** Reads a picker's parameters. The functions among them are passed on as they are, and not called as getters. */
export const readPickerParameters = <Options extends object>(parameters: object) =>
  readParameters<Props>(parameters as Props, [...OFFSETS, ...FUNCTIONS]) as Options

/** The props functions that differ from one picker to another. */
interface OwnSlots<Item> {
  hiddenInputs(): Props[]
  trigger(options: PickerTriggerOptions, external: Props): Props
  popup(external: Props): Props
  list(external: Props): Props
  item(options: Item, state: OptionState, external: Props): Props
}

/** The part of a composable's result that all pickers share. */
export function pickerApi<Item extends OptionOptions>(
  picker: Picker,
  refs: PickerParameters,
  own: OwnSlots<Item>,
): PickerReturnValue<Item> {
  const { popup } = picker
  const carryRef = useRefCarrier()
  const triggerRef = useForkRef(refs.triggerRef)

  const getTriggerProps = resolverWith<PickerTriggerOptions, ElementSlotProps>(
    ['disabled', 'nativeButton'],
    (options, external) => mergeInto(own.trigger(options, external), { ref: triggerRef }),
  )
  const getPositionerProps = resolver((external) => positionerProps(picker, external), refs.positionerRef)
  const getPopupProps = resolver(own.popup, refs.popupRef)
  const getListProps = resolver(own.list, refs.listRef)
  const getArrowProps = resolver((external) => arrowProps(picker, external), refs.arrowRef)
  const getBackdropProps = resolver((external) => backdropProps(picker, true, external), refs.backdropRef)
  const getItemProps = (item: Item, external: Props = {}) =>
    carryRef(own.item(item, optionState(picker, item, picker.isSelected(item.value)), external))

  return {
    open: computed(() => popup.open),
    mounted: computed(() => popup.presence.mounted || picker.isKept),
    disabled: computed(() => picker.control.disabled),
    highlightedValue: computed(() => highlightedOption(picker.list)?.value),
    container: useContainer(picker),
    setOpen: (open) => void popup.request(open, { reason: 'imperative-action' }),
    isSelected: (value) => picker.isSelected(value),
    ...actionsOf(popup),
    ...hiddenInputsApi(refs, own.hiddenInputs),
    getLabelProps: resolver(useLabel(picker)),
    getTriggerProps,
    getBackdropProps,
    getPositionerProps,
    getPopupProps,
    getArrowProps,
    getListProps,
    getItemProps: getItemProps as PickerReturnValue<Item>['getItemProps'],
    getGroupProps: resolver<object>(groupProps),
    getGroupLabelProps: resolver(groupLabelProps),
    triggerRef: refOf(getTriggerProps),
    positionerRef: refOf(getPositionerProps),
    popupRef: refOf(getPopupProps),
    listRef: refOf(getListProps),
    arrowRef: refOf(getArrowProps),
    backdropRef: refOf(getBackdropProps),
  }
}
