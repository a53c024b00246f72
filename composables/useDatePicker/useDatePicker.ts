import { computed, watch } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { OFFSETS } from '../../src/anchor/Anchoring.js'
import { calendarApi } from '../../src/date/calendar/calendarApi.js'
import { calendarProps, type CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import { dateApi } from '../../src/date/controlProps.js'
import type { DateSelectionMode } from '../../src/date/date.types.js'
import { inputsApi } from '../../src/date/field/fieldApi.js'
import { useReturnFocusTargets } from '../../src/dialog/dialogFocus.js'
import { closeProps } from '../../src/dialog/dialogProps.js'
import { useDialogLayer } from '../../src/dialog/useDialogLayer.js'
import { useHidden } from '../../src/dom/useHidden.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { useContainer } from '../../src/popup/anchored/anchoredApi.js'
import { positionerProps } from '../../src/popup/anchored/anchoredProps.js'
import { useAnchor } from '../../src/popup/anchored/useAnchor.js'
import { popupApi } from '../../src/popup/popupApi.js'
import { useSlotAttributes } from '../../src/popup/slotProps.js'
import { closesWithOwner, useCloseWithTrigger } from '../../src/popup/useDismissal.js'
import { useLinger } from '../../src/popup/useLinger.js'
import { useTriggerProps } from '../../src/popup/useTriggerProps.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver, resolverWith, rootSlot } from '../../src/props/resolver.js'
import { during } from '../../src/reactivity/effects.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementSlotProps } from '../../src/types.js'
import { DatePicker, type AllOptions } from './DatePicker.js'
import {
  clearProps,
  datePickerTrigger,
  pickerInputProps,
  pickerPopupProps,
  pickerRootProps,
  presetProps,
} from './datePickerProps.js'
import type {
  PresetOptions,
  UseDatePickerParameters,
  UseDatePickerReturnValue,
} from './useDatePicker.types.js'

const BUTTON = ['disabled', 'nativeButton'] as const

/** A date field with a calendar in a popup. Its values are ISO strings. */
export function useDatePicker<Mode extends DateSelectionMode = 'single'>(
  parameters: UseDatePickerParameters<Mode> = {},
): UseDatePickerReturnValue<Mode> {
  const options = readParameters<AllOptions & PositionOptions>(parameters as object, [
    ...OFFSETS,
    'initialFocus',
    'finalFocus',
    'isDateUnavailable',
  ])
  const picker = new DatePicker(
    options,
    emitTo(parameters),
    surroundingsOf(parameters, 'useDatePicker'),
    options,
  )
  useDatePickerBehaviours(picker)
  const { control, calendar } = picker
  const { open, mounted, setOpen, close, unmount } = popupApi(picker.popup)

  return {
    ...dateApi<Mode>(control),
    ...inputsApi(control, (bound, external) => pickerInputProps(picker, bound, external)),
    ...calendarApi(calendar),
    open,
    mounted,
    setOpen,
    close,
    unmount,
    label: computed(() => control.valueText),
    filled: computed(() => control.filled),
    container: useContainer(picker),
    ...rootSlot(parameters, (external) => pickerRootProps(picker, external)),
    getTriggerProps: resolver(useTriggerProps(picker, datePickerTrigger), parameters.triggerRef),
    getClearProps: resolverWith<CalendarButtonOptions>([...BUTTON], (button, external) =>
      clearProps(picker, button, external),
    ),
    getPositionerProps: resolver((external) => positionerProps(picker, external), parameters.positionerRef),
    getPopupProps: resolver((external) => pickerPopupProps(picker, external), parameters.popupRef),
    getCalendarProps: resolver((external) => mergeInto(calendarProps(calendar), external)),
    getPresetProps: resolverWith<PresetOptions<Mode>>(['value', ...BUTTON], (preset, external) =>
      presetProps(picker, preset, external),
    ),
    getCloseProps: resolverWith<CalendarButtonOptions, ElementSlotProps>([...BUTTON], (button, external) =>
      closeProps(picker, button, external),
    ),
  }
}

/** All the behaviours of a date picker's popup. While it is closed, only its presence runs. */
export function useDatePickerBehaviours(picker: DatePicker) {
  const { popup, anchoring, calendar, control } = picker

  function whileOpen(content: HTMLElement) {
    useDialogLayer(picker, content, {
      ...closesWithOwner(popup),
      getTrigger: () => popup.triggerElement ?? control.element,
    })
    if (popup.triggerElement) useCloseWithTrigger(popup)
    else if (control.element) useHidden(control.element, () => popup.close('trigger-removed'))
    watch(
      () => control.disabled,
      (isDisabled) => isDisabled && popup.close('disabled'),
    )
  }

  watch(
    () => popup.open,
    (isOpen) => (isOpen ? calendar.restart() : calendar.cancelRange()),
  )
  popup.follow(() => {
    useLinger(popup)
    useSlotAttributes(picker)
    useReturnFocusTargets(picker, () => control.element)
    useAnchor(popup, anchoring)
    during(() => popup.open && popup.view.popup, whileOpen)
  })
}
