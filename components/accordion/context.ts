import type { InjectionKey } from 'vue'
import type { Section } from '../../composables/useAccordion/AccordionModel.js'
import { isMounted, isOpen } from '../../src/disclosure/disclosureProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'
import type { Orientation } from '../../src/types.js'

export const SECTION: InjectionKey<Section> = Symbol()

export interface AccordionState<Value = unknown> {
  /** The values of the open items. */
  value: readonly Value[]
  /** Whether the accordion or the item is disabled. */
  disabled: boolean
  /** Whether the items are laid out horizontally or vertically. */
  orientation: Orientation
}

export interface AccordionItemState extends AccordionState {
  /** Whether the item is open. */
  open: boolean
  /** Whether the item is closed, and has animated out. */
  hidden: boolean
  /** The item's index in the accordion, starting at 0. */
  index: number
}

export const ITEM_STATE = {
  value: ({ accordion }: Section) => accordion.selection.values,
  disabled: ({ disabled }: Section) => disabled,
  orientation: ({ accordion }: Section) => accordion.orientation,
  open: isOpen,
  hidden: (item: Section) => !isMounted(item),
  index: ({ index }: Section) => index,
}

export const itemOf = () => injectOwner(SECTION, partName(), 'AccordionItem')
