import { mergeInto } from '../props/mergeProps.js'
import { refOf, resolver } from '../props/resolver.js'
import { useForkRef } from '../props/useForkRef.js'
import type { ElementSlotProps, Props } from '../types.js'
import { useRefCarrier, vaporRef } from '../vue/vaporRefs.js'
import type { HiddenInputReturnValue, HiddenInputsReturnValue, InputRefParameter } from './control.types.js'

/** What a composable returns for its hidden input. */
export function hiddenInputApi(
  { inputRef }: InputRefParameter,
  getProps: () => Props,
): HiddenInputReturnValue {
  const getHiddenInputProps = resolver((external) => mergeInto(getProps(), external), inputRef)
  return { getHiddenInputProps, inputRef: refOf(getHiddenInputProps) }
}

/** What a composable returns for several hidden inputs. `inputRef` gets the first. */
export function hiddenInputsApi(refs: InputRefParameter, getProps: () => Props[]): HiddenInputsReturnValue {
  const carryRef = useRefCarrier()
  const ref = useForkRef(refs.inputRef)
  const withRefs = (props: Props, index: number) => carryRef(index ? props : mergeInto(props, { ref }))
  return {
    getHiddenInputsProps: () => getProps().map(withRefs) as unknown as ElementSlotProps[],
    hiddenInputRef: vaporRef(() => {}),
  }
}
