import { mergeInto } from '../props/mergeProps.js'
import { refOf, resolver } from '../props/resolver.js'
import type { Props } from '../types.js'
import type { HiddenInputReturnValue, InputRefParameter } from './control.types.js'

/** What a composable returns for its hidden input. */
export function hiddenInputApi(
  { inputRef }: InputRefParameter,
  getProps: () => Props,
): HiddenInputReturnValue {
  const getHiddenInputProps = resolver((external) => mergeInto(getProps(), external), inputRef)
  return { getHiddenInputProps, inputRef: refOf(getHiddenInputProps) }
}
