import { inject, onScopeDispose } from 'vue'
import type { Search } from '../../composables/useCombobox/Search.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { plainView } from '../../src/render/plainView.js'
import type { Props } from '../../src/types.js'
import { controlStateOf, POSITIONED } from './context.js'

export interface SearchInputProps {
  /**
   * Disables the input alone.
   * @default false
   */
  disabled?: boolean
}

export function inputView<Model extends { readonly search: Search }>(
  model: Model,
  options: SearchInputProps,
  props: (model: Model, isOuter: boolean, external: Props) => Props,
) {
  const { search } = model
  const isOuter = inject(POSITIONED, null) !== search
  if (isOuter) search.view.outerInputs++
  onScopeDispose(() => isOuter && search.view.outerInputs--)

  return plainView(
    () => controlStateOf(search, options.disabled),
    (external) =>
      mergeInto(props(model, isOuter, external), options.disabled && { disabled: true, 'data-disabled': '' }),
  )
}
