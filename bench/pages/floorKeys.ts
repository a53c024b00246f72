import type { VNode } from 'vue'

const focus = (element: Element | null) => (element as HTMLElement).focus()

export const focusFirst = ({ el }: VNode) => focus((el as Element).firstElementChild)

/** The minimal keyboard handling for a menu, as a baseline. */
export function floorKeys(event: KeyboardEvent, close: () => void) {
  if (event.key === 'ArrowDown') focus((event.target as Element).nextElementSibling)
  if (event.key === 'Escape') close()
  event.preventDefault()
}
