import { computed, provide } from 'vue'
import { useLabel } from '../../src/picker/listProps.js'
import type { Picker } from '../../src/picker/Picker.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { plainView } from '../../src/render/plainView.js'
import { presenceView, type KeepMountedProps } from '../../src/render/presenceView.js'
import {
  groupLabelProps,
  groupProps,
  optionState,
  type OptionOwner,
} from '../../src/selection/optionProps.js'
import type { OptionOptions, OptionState } from '../../src/selection/selection.types.js'
import type { Props } from '../../src/types.js'
import type { SeparatorProps } from '../separator/Separator.js'
import { OPTION, OPTION_GROUP, ownerOf, PICKER } from './context.js'
import type { ValueState } from './parts.types.js'

export function itemView<Model extends OptionOwner | { readonly picker: Picker }, Item extends OptionOptions>(
  model: Model,
  item: Item,
  props: (model: Model, item: Item, state: OptionState, external: Props, tag?: string) => Props,
) {
  const owner: OptionOwner = 'picker' in model ? model.picker : model
  // With a computed, a new selection renders only the items that it changes.
  const selected = computed(() => owner.isSelected(item.value))
  const getState = () => optionState(owner, item, selected.value)
  provide(OPTION, selected)
  return plainView(getState, (external, tag) => props(model, item, getState(), external, tag))
}

export function indicatorView(options: KeepMountedProps) {
  const selected = ownerOf(OPTION, 'Item')
  return presenceView(
    {
      isShown: () => selected.value,
      getState: () => ({ selected: selected.value }),
      props: (external) =>
        mergeInto({ 'aria-hidden': true, 'data-selected': flag(selected.value) }, external),
    },
    options,
  )
}

export function labelView() {
  const picker = ownerOf(PICKER)
  return plainView(() => picker.control.fieldState, useLabel(picker))
}

export function iconView() {
  const { popup } = ownerOf(PICKER)
  return plainView(
    () => ({ open: popup.open }),
    (external) => mergeInto({ 'aria-hidden': true, 'data-popup-open': flag(popup.open) }, external),
  )
}

export function groupView<State>(getState: () => State, role?: string) {
  provide(OPTION_GROUP, true)
  return plainView(getState, (external) => groupProps(mergeInto({ role }, external)))
}

export function groupLabelView() {
  ownerOf(OPTION_GROUP, 'Group')
  return { state: {}, props: groupLabelProps }
}

const VALUE = {
  value: ({ control }: Picker) => control.value,
  label: ({ control }: Picker) => control.text,
  placeholder: ({ control }: Picker) => !control.filled,
}

export const valueState = (picker: Picker): ValueState => lazyState(picker, VALUE)

/** ARIA allows only options and groups in a listbox, so a separator there is only visual. */
export const separatorView = (props: SeparatorProps) =>
  plainView(
    () => ({ orientation: props.orientation! }),
    (external) => mergeInto({ role: 'presentation', 'data-orientation': props.orientation }, external),
  )
