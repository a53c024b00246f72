import { renamed } from '../../src/render/renamed.js'
import { ComboboxArrow, type ComboboxArrowProps } from '../combobox/ComboboxArrow.js'
import { ComboboxBackdrop, type ComboboxBackdropProps } from '../combobox/ComboboxBackdrop.js'
import { ComboboxClear, type ComboboxClearProps } from '../combobox/ComboboxClear.js'
import { ComboboxEmpty, type ComboboxEmptyProps } from '../combobox/ComboboxEmpty.js'
import { ComboboxGroup, type ComboboxGroupProps } from '../combobox/ComboboxGroup.js'
import { ComboboxGroupLabel, type ComboboxGroupLabelProps } from '../combobox/ComboboxGroupLabel.js'
import { ComboboxIcon, type ComboboxIconProps } from '../combobox/ComboboxIcon.js'
import { ComboboxInputGroup, type ComboboxInputGroupProps } from '../combobox/ComboboxInputGroup.js'
import { ComboboxItem, type ComboboxItemProps } from '../combobox/ComboboxItem.js'
import { ComboboxList, type ComboboxListProps } from '../combobox/ComboboxList.js'
import { ComboboxPopup, type ComboboxPopupProps } from '../combobox/ComboboxPopup.js'
import { ComboboxPositioner, type ComboboxPositionerProps } from '../combobox/ComboboxPositioner.js'
import { ComboboxRow, type ComboboxRowProps } from '../combobox/ComboboxRow.js'
import { ComboboxSeparator, type ComboboxSeparatorProps } from '../combobox/ComboboxSeparator.js'
import { ComboboxStatus, type ComboboxStatusProps } from '../combobox/ComboboxStatus.js'
import { ComboboxTrigger, type ComboboxTriggerProps } from '../combobox/ComboboxTrigger.js'
import { ComboboxValue, type ComboboxValueProps } from '../combobox/ComboboxValue.js'

export type AutocompleteArrowProps = ComboboxArrowProps

/**
 * Points from the popup at the middle of its anchor.
 * @attributes data-open data-closed data-side data-align data-uncentered
 */
export const AutocompleteArrow = /* @__PURE__ */ renamed(ComboboxArrow, 'AutocompleteArrow')

export type AutocompleteBackdropProps = ComboboxBackdropProps

/**
 * A layer under the popup. Place it before the positioner.
 * @attributes data-open data-closed data-starting-style data-ending-style
 */
export const AutocompleteBackdrop = /* @__PURE__ */ renamed(ComboboxBackdrop, 'AutocompleteBackdrop')

export type AutocompleteClearProps = ComboboxClearProps

/**
 * The button that clears the value and the text. It shows while there is something to clear.
 * @attributes data-popup-open data-visible data-disabled data-starting-style data-ending-style
 */
export const AutocompleteClear = /* @__PURE__ */ renamed(ComboboxClear, 'AutocompleteClear')

export type AutocompleteEmptyProps = ComboboxEmptyProps

/**
 * Shows and announces its content while no item matches and the root is not `loading`. Its element is always rendered.
 * @attributes data-empty
 */
export const AutocompleteEmpty = /* @__PURE__ */ renamed(ComboboxEmpty, 'AutocompleteEmpty')

export type AutocompleteGroupProps = ComboboxGroupProps

/** A group of related items. */
export const AutocompleteGroup = /* @__PURE__ */ renamed(ComboboxGroup, 'AutocompleteGroup')

export type AutocompleteGroupLabelProps = ComboboxGroupLabelProps

/** The heading that names its group. */
export const AutocompleteGroupLabel = /* @__PURE__ */ renamed(ComboboxGroupLabel, 'AutocompleteGroupLabel')

export type AutocompleteIconProps = ComboboxIconProps

/**
 * An icon in the trigger, which shows that the trigger opens a list.
 * @attributes data-popup-open
 */
export const AutocompleteIcon = /* @__PURE__ */ renamed(ComboboxIcon, 'AutocompleteIcon')

export type AutocompleteInputGroupProps = ComboboxInputGroupProps

/**
 * The box around the input and its buttons, which the popup is placed against.
 * @attributes data-popup-open data-pressed data-popup-side data-placeholder data-readonly data-required data-list-empty
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const AutocompleteInputGroup = /* @__PURE__ */ renamed(ComboboxInputGroup, 'AutocompleteInputGroup')

export type AutocompleteItemProps = ComboboxItemProps

/**
 * An option that the user can pick. Its `click` listener also runs for Enter.
 * @attributes data-highlighted data-disabled
 */
export const AutocompleteItem = /* @__PURE__ */ renamed(ComboboxItem, 'AutocompleteItem')

export type AutocompleteListProps = ComboboxListProps

/**
 * The element around the items. Its slot gets the items that match the query.
 * @attributes data-empty
 */
export const AutocompleteList = /* @__PURE__ */ renamed(ComboboxList, 'AutocompleteList')

export type AutocompletePopupProps = ComboboxPopupProps

/**
 * The element to style and animate. If the input is inside it, it has `role="dialog"`.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-empty data-starting-style data-ending-style
 */
export const AutocompletePopup = /* @__PURE__ */ renamed(ComboboxPopup, 'AutocompletePopup')

export type AutocompletePositionerProps = ComboboxPositionerProps

/**
 * Teleports the list, and places it at the input, its group or the trigger.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-empty
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const AutocompletePositioner = /* @__PURE__ */ renamed(ComboboxPositioner, 'AutocompletePositioner')

export type AutocompleteRowProps = ComboboxRowProps

/** One row of items, in a `grid`. */
export const AutocompleteRow = /* @__PURE__ */ renamed(ComboboxRow, 'AutocompleteRow')

export type AutocompleteSeparatorProps = ComboboxSeparatorProps

/**
 * A line between items or groups.
 * @attributes data-orientation
 */
export const AutocompleteSeparator = /* @__PURE__ */ renamed(ComboboxSeparator, 'AutocompleteSeparator')

export type AutocompleteStatusProps = ComboboxStatusProps

/** A live region for messages such as "Loading results". Keep it rendered, and change its content. */
export const AutocompleteStatus = /* @__PURE__ */ renamed(ComboboxStatus, 'AutocompleteStatus')

export type AutocompleteTriggerProps = ComboboxTriggerProps

/**
 * The button that opens the list. If the input is inside the popup, this button is the tab stop.
 * @attributes data-popup-open data-pressed data-popup-side data-placeholder data-readonly data-required data-list-empty
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const AutocompleteTrigger = /* @__PURE__ */ renamed(ComboboxTrigger, 'AutocompleteTrigger')

export type AutocompleteValueProps = ComboboxValueProps

/** Shows the autocomplete's text, or passes the text to its slot. It renders no element. */
export const AutocompleteValue = /* @__PURE__ */ renamed(ComboboxValue, 'AutocompleteValue')
