import { sum } from './sizes.js'

/** A panel's size and limits, in pixels. */
export interface Extent {
  size: number
  min: number
  max: number
  /** The panel's size when it is collapsed. It is `undefined` if the user cannot collapse or expand the panel. */
  collapsedSize?: number
  isCollapsed: boolean
}

export interface HandleMove {
  sizes: number[]
  /** The index of a collapsed panel that the move expands. Its size in `sizes` is the expanded one. */
  expands?: number
  /** The index of a panel that the move collapses. Its size in `sizes` is its minimum. */
  collapses?: number
}

const slackOf = ({ size, min, isCollapsed }: Extent) => (isCollapsed ? 0 : Math.max(size - min, 0))

/** A panel collapses only if the others can take its room. */
export function canCollapse(panels: Extent[], index: number) {
  const { size, collapsedSize } = panels[index]!
  const others = panels.filter((panel, other) => other !== index && !panel.isCollapsed)
  if (collapsedSize === undefined || !others.length) return false
  return sum(others.map(({ size, max }) => Math.max(max - size, 0))) >= size - collapsedSize
}

/**
 * Moves the handle after the panel at `index` by `delta` pixels, or as far as the limits allow. The panel behind the
 * handle grows, and those ahead of it shrink, nearest first. A collapsible panel collapses or expands when the handle
 * is taken halfway between its minimum and its collapsed size.
 */
export function moveHandle(panels: Extent[], index: number, delta: number): HandleMove {
  const sizes = panels.map(({ size }) => size)
  const indexes = [...panels.keys()]
  const growing = delta > 0 ? index : index + 1
  const ahead = delta > 0 ? indexes.slice(index + 1) : indexes.slice(0, index + 1).reverse()
  const [grower, nearest] = [panels[growing], panels[ahead[0]!]]
  if (!grower || !nearest) return { sizes }

  const mayCollapse = !nearest.isCollapsed && canCollapse(panels, ahead[0]!)
  const shrinking = mayCollapse ? ahead.slice(0, 1) : ahead
  const slack = sum(shrinking.map((each) => slackOf(panels[each]!)))
  const distance = Math.abs(delta)
  const needed = grower.isCollapsed ? Math.max(grower.min - grower.size, 0) : 0
  const mayExpand = grower.collapsedSize !== undefined && distance > needed / 2 && slack >= needed
  if (grower.isCollapsed && !mayExpand) return { sizes }

  let remaining = Math.max(Math.min(Math.max(distance, needed), slack, grower.max - grower.size), 0)
  sizes[growing]! += remaining
  for (const each of shrinking) {
    const taken = Math.min(remaining, slackOf(panels[each]!))
    sizes[each]! -= taken
    remaining -= taken
  }

  if (grower.isCollapsed) return { sizes, expands: growing }
  const isPastHalfway = mayCollapse && nearest.size - distance <= (nearest.min + nearest.collapsedSize!) / 2
  return isPastHalfway ? { sizes, collapses: ahead[0] } : { sizes }
}

/** Whether a move changes any size by enough to be seen. */
export const changesSizes = (panels: Extent[], { sizes }: HandleMove) =>
  panels.some(({ size }, index) => Math.abs(sizes[index]! - size) > 0.5)

/** A move by a key. It expands a panel whatever its distance, and collapses one only from its minimum. */
export function stepHandle(panels: Extent[], index: number, delta: number): HandleMove {
  const direction = Math.sign(delta)
  const { isCollapsed, min, size } = panels[delta > 0 ? index : index + 1]!
  const move = moveHandle(panels, index, direction * Math.max(Math.abs(delta), isCollapsed ? min - size : 0))
  const mayCollapse = Number.isFinite(delta) && !changesSizes(panels, move)
  return {
    ...move,
    collapses: mayCollapse ? moveHandle(panels, index, direction * Infinity).collapses : undefined,
  }
}

/** The smallest and the largest size that the handle after a panel can give it. */
export function rangeOf(panels: Extent[], index: number) {
  const { size, collapsedSize = Infinity } = panels[index]!
  const [least, most] = [-Infinity, Infinity].map((delta) => moveHandle(panels, index, delta).sizes[index]!)
  return { min: Math.min(least!, size, collapsedSize), max: Math.max(most!, size) }
}
