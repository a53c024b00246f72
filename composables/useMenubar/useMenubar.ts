import { toRef } from 'vue'
import { rootSlot } from '../../src/props/resolver.js'
import { createHandle } from '../../src/reactivity/context.js'
import { BAR } from '../useMenu/Menu.js'
import { Menubar } from './Menubar.js'
import type { UseMenubarParameters, UseMenubarReturnValue } from './useMenubar.types.js'

/** A row of menus with one tab stop. Give the result to each `useMenu` as `menubar`. */
export function useMenubar(parameters: UseMenubarParameters = {}): UseMenubarReturnValue {
  const bar = new Menubar(parameters)
  const result = {
    hasSubmenuOpen: toRef(() => bar.hasSubmenuOpen),
    ...rootSlot(parameters, (external) => bar.props(external)),
  }
  return createHandle(result, BAR, bar)
}
