import { sectionPanelProps } from '../../composables/useAccordion/useAccordion.js'
import { statusOf } from '../../src/disclosure/disclosureProps.js'
import type { TransitionState } from '../../src/popup/popup.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import { panelDeclarations, placePanel, type DisclosurePanelProps } from '../disclosure/panel.js'
import { ITEM_STATE, itemOf, type AccordionItemState } from './context.js'

export type AccordionPanelProps = DisclosurePanelProps

interface AccordionPanelState extends AccordionItemState, TransitionState {}

const STATE = { ...ITEM_STATE, transitionStatus: statusOf }

/**
 * An item's content. Props set here override the same props on the root. The panel's CSS size variables are in pixels
 * during an animation, and `auto` afterwards.
 * @attributes data-open data-closed data-disabled data-index data-orientation data-starting-style data-ending-style
 * @variables --accordion-panel-width --accordion-panel-height
 */
export const AccordionPanel = definePart<AccordionPanelProps, AccordionPanelState>({
  name: 'AccordionPanel',
  tag: 'div',
  isContainer: true,
  props: panelDeclarations,
  setup(props) {
    const item = itemOf()
    return {
      state: lazyState(item, STATE),
      props: (external) => sectionPanelProps(item, external, props),
      place: placePanel(item, props, item.accordion.options),
    }
  },
})
