import { highlightedOption } from '../../src/collection/options.js'
import { consume, isComposing } from '../../src/dom/events.js'
import { clickFor } from '../../src/press/clickFor.js'
import type { Search } from './Search.js'

function pressEnter(search: Search, event: KeyboardEvent) {
  const { list, popup } = search.picker
  const option = highlightedOption(list)
  if (!option) {
    // The browser goes on to submit the form, with the text that the input shows once the popup has closed.
    if (!search.options.inline) popup.close('none', event)
    return
  }
  consume(event)
  if (event.repeat) return
  if (list.highlightedElement) clickFor(event, list.highlightedElement)
  else search.pick(option.value, event)
}

/** Home and End always move the caret. Left and Right move it too, until a cell of a grid is highlighted. */
function movesCaret({ picker }: Search, { key }: KeyboardEvent) {
  const isSideways = key === 'ArrowLeft' || key === 'ArrowRight'
  return key === 'Home' || key === 'End' || (isSideways && picker.list.highlight.current === undefined)
}

const canClearByEscape = ({ options, control, host }: Search) =>
  (options.clearOnEscape ?? true) && control.isEditable && (host.canClear || !!host.inputText)

/** Handles the keys of the input. Keys that select or edit text are left to the browser. */
export const createHandleKeydown = (search: Search) => (event: KeyboardEvent) => {
  const { picker, control, host, options, isListShown } = search
  const { key, altKey } = event
  if (isComposing(event) || control.disabled) return
  picker.pointerType = undefined
  if (key === 'Enter' && options.loading) return consume(event)
  if (key === 'Enter' && isListShown) return pressEnter(search, event)
  if (event.ctrlKey || event.metaKey || event.shiftKey) return

  if (isListShown) {
    if (altKey && key === 'ArrowUp') picker.popup.close('list-navigation', event)
    else if (!movesCaret(search, event) && picker.list.navigate(event)) consume(event)
  } else if (key === 'ArrowDown' || key === 'ArrowUp') {
    consume(event)
    const entry = altKey ? 'popup' : key === 'ArrowDown' ? 'first' : 'last'
    picker.popup.request(true, { reason: 'list-navigation', event, entry })
  } else if (key === 'Escape' && !event.repeat && canClearByEscape(search)) {
    // If there is nothing to clear, or the app cancels the change, Escape goes on to a dialog around the input.
    if (host.clear({ reason: 'escape-key', event })) consume(event)
  }
}
