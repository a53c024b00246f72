/**
 * Whether a template has given an element `@click`. The DOM cannot tell, so this reads where Vue keeps an element's
 * listeners. If Vue moves them, the answer is no.
 */
export function hasClickListener(target: EventTarget) {
  const key = Object.getOwnPropertySymbols(target).find(({ description }) => description === '_vei')
  return !!key && !!(target as unknown as Record<symbol, { onClick?: unknown }>)[key]?.onClick
}
