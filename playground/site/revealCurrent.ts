/** Scrolls a positioned list until its current link shows. `scrollIntoView` would move the page too. */
export function revealCurrent(list: HTMLElement | null | undefined) {
  const link = list?.querySelector<HTMLElement>('[aria-current]')
  if (!list || !link) return
  const top = link.offsetTop - list.scrollTop
  if (top < 0 || top + link.offsetHeight > list.clientHeight)
    list.scrollTop = link.offsetTop - list.clientHeight / 2
}
