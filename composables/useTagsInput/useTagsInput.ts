import { computed } from 'vue'
import { chipProps, chipRemoveProps, chipsProps } from '../../src/chips/chipProps.js'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { targetOf } from '../../src/dom/events.js'
import { focus, hasFocusWithin } from '../../src/dom/focus.js'
import { compositeProps } from '../../src/form/compositeProps.js'
import { endComposition } from '../../src/form/composition.js'
import { hiddenInputProps } from '../../src/form/hiddenInput.js'
import { hiddenInputsApi } from '../../src/form/hiddenInputApi.js'
import { isLeaving } from '../../src/form/nativeEvents.js'
import { sendUntilRender, sentValuesProps } from '../../src/form/sentValues.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { textInputProps } from '../../src/form/textInput.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { isForInnerControl } from '../../src/press/innerControl.js'
import { keepFocusOnMousedown } from '../../src/press/keepFocus.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { memberResolver, refOf, resolver, rootSlot } from '../../src/props/resolver.js'
import { givenOwner } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import type { AutocompleteModel } from '../useAutocomplete/AutocompleteModel.js'
import type { Search } from '../useCombobox/Search.js'
import { editInputProps } from './editInputProps.js'
import type { AnyTagsOptions } from './TagsControl.js'
import { tagsInputProps } from './tagsInputProps.js'
import { TagsModel } from './TagsModel.js'
import type { TagOptions, UseTagsInputParameters, UseTagsInputReturnValue } from './useTagsInput.types.js'

/** An input whose text becomes a row of tags, for your own elements. */
export function useTagsInput(parameters: UseTagsInputParameters = {}): UseTagsInputReturnValue {
  const options = readParameters<AnyTagsOptions>(parameters as never, ['validateTag'])
  const tags = new TagsModel(options, emitTo(parameters), surroundingsOf(parameters, 'useTagsInput'))
  const { control } = tags
  const search = givenOwner(
    parameters.autocomplete,
    LIST_OWNER,
    'useTagsInput',
    'autocomplete',
    'useAutocomplete',
  )
  tags.suggestFrom((search as Search | undefined)?.host as AutocompleteModel | undefined)
  const getInputProps = resolver((external) => tagsInputProps(tags, external), parameters.inputRef)

  return {
    value: computed(() => control.value),
    inputValue: computed(() => tags.text),
    editingIndex: computed(() => tags.edit.index),
    rejection: computed(() => tags.feedback.rejection.value),
    disabled: computed(() => control.disabled),
    ...rootSlot(parameters, (external) => tagsRootProps(tags, external)),
    ...hiddenInputsApi({}, () => tagsHiddenInputs(tags)),
    getInputProps,
    inputRef: refOf(getInputProps),
    getItemProps: memberResolver(({ index }: TagOptions, external) => tagProps(tags, index, external)),
    getItemRemoveProps: memberResolver(({ index }: TagOptions, external) =>
      tagRemoveProps(tags, index, {}, external),
    ),
    getEditInputProps: resolver((external) => editInputProps(tags, external)),
    getClearProps: resolver((external) => tagsClearProps(tags, {}, external)),
  }
}

/** A press in the space around the tags counts as a press on the input. */
const createHandleMousedown = (tags: TagsModel) => (event: MouseEvent) => {
  if (tags.control.disabled || event.defaultPrevented || isForInnerControl(event)) return
  event.preventDefault()
  focus(tags.input)
}

/** The input is still the focused element if only the window has lost focus. The user may be copying the rest. */
const createHandleFocusout = (tags: TagsModel) => (event: FocusEvent) => {
  const isWindowLeft = !targetOf(event).ownerDocument.hasFocus() && hasFocusWithin(tags.control.element)
  if (isLeaving(event) && !isWindowLeft) tags.leave(event)
}

export function tagsRootProps(tags: TagsModel, external: Props) {
  const own = {
    role: tags.control.filled ? 'toolbar' : 'group',
    'data-rejected': flag(!!tags.feedback.rejection.value),
    onMousedown: createHandleMousedown(tags),
    onFocusout: createHandleFocusout(tags),
  }
  return compositeProps(tags.control, chipsProps(tags, own, {}), external)
}

/** The first hidden input has no name, and is there for `required`. One more is submitted for each tag. */
export function tagsHiddenInputs({ control }: TagsModel): Props[] {
  const count = textInputProps(control, {
    toText: (value) => String(value.length || ''),
    onReset: (input, value) => sendUntilRender(control, input, value),
  })
  const own = { key: 'input', required: control.required, readonly: control.readOnly }
  return [
    hiddenInputProps(control, mergeInto(count, own)),
    ...sentValuesProps(control, control.value.map(String)),
  ]
}

export function tagProps(tags: TagsModel, index: number, external: Props) {
  const own = {
    'data-editing': flag(tags.edit.index === index),
    onDblclick: (event: Event) => isForInnerControl(event) || tags.editChip(index),
  }
  return chipProps(tags, mergeInto(own, external))
}

export function tagRemoveProps(
  tags: TagsModel,
  index: number,
  options: PickerTriggerOptions,
  external: Props,
  tag?: string,
) {
  const { value, config } = tags.control
  const text = value[index] ?? ''
  const own = { 'aria-label': config?.messages.removeTag?.(text) ?? `Remove ${text}` }
  return chipRemoveProps(tags, options, mergeInto(own, external), tag)
}

export function tagsClearProps(
  tags: TagsModel,
  options: PickerTriggerOptions,
  external: Props,
  tag?: string,
) {
  const { control } = tags
  const own = {
    'aria-label': control.config?.messages.clearTags ?? 'Remove all',
    'data-visible': flag(control.filled),
    onMousedown: keepFocusOnMousedown,
    onClick(event: Event) {
      endComposition(tags.input)
      focus(tags.input)
      tags.clear({ reason: 'clear-press', event })
    },
  }
  const disabled = options.disabled || !control.isEditable
  return buttonProps({ disabled, nativeButton: options.nativeButton }, own, external, tag)
}
