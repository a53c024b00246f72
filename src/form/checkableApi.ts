import { computed, type Ref } from 'vue'
import { mergeInto } from '../props/mergeProps.js'
import { resolver, rootSlot } from '../props/resolver.js'
import type { Resolver, RootRefParameter, RootReturnValue } from '../types.js'
import type { Checkable } from './Checkable.js'
import { checkableHiddenProps, checkableRootProps, uncheckedInputProps } from './checkableProps.js'
import type { DisabledReturnValue, HiddenInputReturnValue, InputRefParameter } from './control.types.js'
import { hiddenInputApi } from './hiddenInputApi.js'

export interface CheckableReturnValue extends RootReturnValue, HiddenInputReturnValue, DisabledReturnValue {
  /** Whether the control is checked. */
  checked: Readonly<Ref<boolean>>
  /** Whether the control is read-only. */
  readOnly: Readonly<Ref<boolean>>
}

export interface UncheckedInputReturnValue {
  /** Props for a second `<input>`, which is needed only to send an `uncheckedValue`. */
  getUncheckedInputProps: Resolver<object>
}

export function checkableApi(
  control: Checkable,
  refs: RootRefParameter & InputRefParameter,
): CheckableReturnValue {
  return {
    checked: computed(() => control.value),
    disabled: computed(() => control.disabled),
    readOnly: computed(() => control.readOnly),
    ...rootSlot(refs, (external) => checkableRootProps(control, external)),
    ...hiddenInputApi(refs, () => checkableHiddenProps(control)),
  }
}

export const uncheckedInputApi = (control: Checkable): UncheckedInputReturnValue => ({
  getUncheckedInputProps: resolver<object>((external) => mergeInto(uncheckedInputProps(control), external)),
})
