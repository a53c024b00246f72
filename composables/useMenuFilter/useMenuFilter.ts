import { toRef } from 'vue'
import { refOf, resolver } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import { createFilter } from './createFilter.js'
import { emptyProps, listProps } from './filterProps.js'
import type {
  UseMenuFilterInputSlotProps,
  UseMenuFilterParameters,
  UseMenuFilterReturnValue,
} from './useMenuFilter.types.js'

/** A text field that filters a menu's items, and keeps focus while the arrow keys move among them. */
export function useMenuFilter(parameters: UseMenuFilterParameters = {}): UseMenuFilterReturnValue {
  const menu = findMenu(parameters, 'useMenuFilter')
  const { state, inputProps } = createFilter(menu, parameters, emitTo(parameters))
  const getInputProps = resolver<UseMenuFilterInputSlotProps>(inputProps, parameters.inputRef)

  return {
    value: toRef(() => state.value),
    empty: toRef(() => menu.items.isEmpty.value),
    getInputProps,
    getListProps: resolver((external) => listProps(menu, external)),
    getEmptyProps: resolver<object>(emptyProps),
    inputRef: refOf(getInputProps),
  }
}
