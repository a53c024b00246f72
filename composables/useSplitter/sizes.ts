export type Unit = '%' | 'px' | 'rem'

export interface Size {
  amount: number
  unit: Unit
}

/** How many pixels one of each unit is. */
export type Units = Record<Unit, number>

export const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0)

/** The size of a panel that needs one in the model, and has none. */
export const equalShare = (count: number): Size => ({ amount: 100 / count, unit: '%' })

export function parseSize(text: unknown): Size | undefined {
  const [, amount, unit] = (typeof text === 'string' && /^(\d*\.?\d+)(%|px|rem)$/.exec(text)) || []
  return unit ? { amount: Number(amount), unit: unit as Unit } : undefined
}

export const writeSize = ({ amount, unit }: Size) => `${Number(amount.toFixed(unit === 'px' ? 0 : 2))}${unit}`

export function toPixels(text: unknown, units: Units) {
  const size = parseSize(text)
  return size && size.amount * units[size.unit]
}

/**
 * The CSS `flex` of an open panel. Room that is left over, or is missing, goes first to the panels without a size, then
 * to those in percent, in proportion, and last to those in `px` or `rem`. Each factor is so much larger than the next
 * that the next has no visible effect. So the browser fits the panels to any window, before any script has run.
 */
export function flexOf(size: Size | undefined) {
  if (!size) return '10000000000 1 0px'
  const { amount, unit } = size
  return unit === '%'
    ? `${Math.max(Math.round(amount * 10_000), 1)} 1000000 ${amount}%`
    : `1 1 ${amount}${unit}`
}

/**
 * Multiplies the percentages of the panels that `isScaled` picks, so that together they change by `change` percent.
 * Only their proportions decide the layout.
 */
export function scalePercentages(sizes: Size[], isScaled: (index: number) => boolean, change: number) {
  const isPicked = ({ unit }: Size, index: number) => unit === '%' && isScaled(index)
  const total = sum(sizes.filter(isPicked).map(({ amount }) => amount))
  const factor = total && total + change > 0 ? (total + change) / total : 1
  return sizes.map((size, index) =>
    isPicked(size, index) ? { ...size, amount: size.amount * factor } : size,
  )
}
