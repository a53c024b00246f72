import type { Layout } from './Layout.js'
import { rangeOf } from './moveHandle.js'
import { equalShare, parseSize, type Size } from './sizes.js'
import type { SplitterModel } from './SplitterModel.js'

const rounded = ({ amount, unit }: Size) => Number(amount.toFixed(unit === 'rem' ? 1 : 0))

function measured(layout: Layout, index: number) {
  const { min, max } = rangeOf(layout.extents, index)
  const inUnit = (pixels: number) => layout.inUnitOf(index, pixels)
  return { size: inUnit(layout.extents[index]!.size), min: rounded(inUnit(min)), max: rounded(inUnit(max)) }
}

/** A server has no layout, and knows only the props. */
function estimated({ panels, sizes }: SplitterModel, index: number) {
  const panel = panels[index]!
  const size = (panel.collapsed ? parseSize(panel.collapsedSize) : sizes.sizeOf(panel)) ?? equalShare(2)
  return { size, min: 0, max: Math.max(rounded(size), 100) }
}

/** Tells screen readers the size of the panel before a handle, and its range, in the panel's own unit. */
export function valueProps(splitter: SplitterModel, index: number) {
  const { layout } = splitter.view
  const { size, min, max } = layout?.extents[index + 1] ? measured(layout, index) : estimated(splitter, index)
  const now = rounded(size)
  return {
    'aria-valuenow': now,
    'aria-valuemin': min,
    'aria-valuemax': max,
    'aria-valuetext': now + size.unit,
  }
}
