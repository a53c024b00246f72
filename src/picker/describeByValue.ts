import { ADDED_DESCRIPTION } from '../aria/links.js'
import { mayUseOrcaIn } from '../aria/orca.js'
import { writeLink } from '../aria/writeLink.js'
import { styleOf, textOf } from '../dom/elements.js'

const isBlock = (element: Element) => !['inline', 'contents', 'none'].includes(styleOf(element).display)

/**
 * In Firefox, Orca leaves a block out of a combobox button's value, and any flex item or truncated text is a block. So
 * the button gets such text as its description.
 */
export function describeByValue({ currentTarget }: FocusEvent) {
  const button = currentTarget as HTMLElement
  if (!mayUseOrcaIn('Firefox', button)) return
  for (const child of [...button.children].filter((each) => textOf(each).trim() && isBlock(each))) {
    const id = writeLink(button, ADDED_DESCRIPTION, child)
    button.addEventListener('blur', () => writeLink(button, ADDED_DESCRIPTION, undefined, id), { once: true })
  }
}
