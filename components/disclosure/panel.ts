import type { VNode } from 'vue'
import { isMounted, type FindableOptions } from '../../src/disclosure/disclosureProps.js'
import type { Disclosure } from '../../src/disclosure/Disclosures.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import type { KeepMountedProps } from '../../src/render/presenceView.js'

export interface DisclosurePanelProps extends FindableOptions, KeepMountedProps {}

export const panelDeclarations = { hiddenUntilFound: BOOLEAN, keepMounted: BOOLEAN }

/**
 * Renders a panel while it is showing, or always if `keepMounted` or `hiddenUntilFound` is set on the panel or its
 * accordion.
 */
export const placePanel =
  (disclosure: Disclosure, own: DisclosurePanelProps, shared?: DisclosurePanelProps) =>
  (render: () => VNode) => {
    const isKept =
      (own.hiddenUntilFound ?? shared?.hiddenUntilFound) || (own.keepMounted ?? shared?.keepMounted)
    return isKept || isMounted(disclosure) ? render() : null
  }
