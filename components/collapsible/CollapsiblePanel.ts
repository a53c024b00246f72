import { disclosurePanelProps } from '../../src/disclosure/disclosureProps.js'
import { definePart } from '../../src/render/definePart.js'
import { panelDeclarations, placePanel, type DisclosurePanelProps } from '../disclosure/panel.js'
import { collapsibleOf, stateOf, type CollapsibleState } from './context.js'

export type CollapsiblePanelProps = DisclosurePanelProps

/**
 * The content that opens and closes. The panel's CSS size variables are in pixels during an animation, and `auto`
 * afterwards.
 * @attributes data-open data-closed data-disabled data-starting-style data-ending-style
 * @variables --collapsible-panel-width --collapsible-panel-height
 */
export const CollapsiblePanel = definePart<CollapsiblePanelProps, CollapsibleState>({
  name: 'CollapsiblePanel',
  tag: 'div',
  isContainer: true,
  props: panelDeclarations,
  setup(props) {
    const collapsible = collapsibleOf()
    return {
      state: stateOf(collapsible),
      props: (external) => disclosurePanelProps(collapsible, props, external),
      place: placePanel(collapsible, props),
    }
  },
})
