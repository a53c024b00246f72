/** The least that a menu's keys could do. */
export function floorKeys(event, close) {
  if (event.key === 'ArrowDown') event.target.nextElementSibling.focus()
  if (event.key === 'Escape') close()
  event.preventDefault()
}
