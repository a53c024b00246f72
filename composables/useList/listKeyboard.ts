import { toValue } from 'vue'
import { directionOf, isField } from '../../src/dom/elements.js'
import { isComposing, targetOf } from '../../src/dom/events.js'
import { isPressKey, moveFor } from '../../src/navigation/keys.js'
import { findTarget } from '../../src/navigation/sequence.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import type { List } from './createList.js'

export function createHandleKeydown<Item>({ parameters, data, selection, highlight }: List<Item>) {
  const typeahead = new Typeahead()

  return (event: KeyboardEvent) => {
    const root = event.currentTarget as HTMLElement | null
    const target = targetOf(event)
    if (event.defaultMuiPrevented || isComposing(event) || (target !== root && isField(target))) return

    const dir = toValue(parameters.dir) ?? (root ? directionOf(root) : 'ltr')
    const move = moveFor(event, toValue(parameters.orientation) ?? 'vertical', dir)
    const from = highlight.index.value
    const isMultiple = selection.mode() === 'multiple'
    const isRange = isMultiple && event.shiftKey

    if (move) {
      const loop = !isRange && !!toValue(parameters.loop)
      const to = findTarget(data.sequence, from, move, loop, toValue(parameters.pageSize))
      typeahead.reset()
      if (isRange && from !== undefined) selection.resumeAt(from)
      if (to !== undefined && highlight.set(to, 'keyboard', event) && isRange)
        selection.extend(from ?? to, to, event)
    } else if (typeahead.accepts(event)) {
      highlight.set(typeahead.find(data.sequence, from, event.key) ?? from, 'keyboard', event)
    } else if (isPressKey(event) && (target === root || target === highlight.element.value)) {
      if (from !== undefined && isRange) selection.extend(from, from, event)
      else if (from !== undefined) selection.pick(from, event)
    } else if (isMultiple && (event.ctrlKey || event.metaKey) && isKeyA(event)) {
      selection.selectAll(event)
    } else {
      return
    }
    event.preventDefault()
  }
}

/** On a layout without Latin letters, shortcuts go by the key's place. */
const isKeyA = ({ key, code }: KeyboardEvent) =>
  /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA'
