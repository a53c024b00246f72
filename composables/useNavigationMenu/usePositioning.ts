import { useAnchor } from '../../src/popup/anchored/useAnchor.js'
import type { Navigation } from './Navigation.js'

/** Keeps the positioner at the open trigger. */
export const usePositioning = ({ popup, anchoring }: Navigation) => useAnchor(popup, anchoring)
