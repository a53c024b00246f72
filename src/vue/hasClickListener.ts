/**
 * Whether a template has put `@click` on an element. The DOM cannot list listeners, so this reads the `_vei` symbol
 * under which Vue stores them. If Vue stops using that symbol, this returns false.
 */
export function hasClickListener(target: EventTarget) {
  const key = Object.getOwnPropertySymbols(target).find(({ description }) => description === '_vei')
  return !!key && !!(target as unknown as Record<symbol, { onClick?: unknown }>)[key]?.onClick
}
