import { watchPostEffect } from 'vue'
import { warnOfDuplicates } from '../../src/collection/warnOfDuplicates.js'
import { isElement } from '../../src/dom/elements.js'
import { useTimer } from '../../src/reactivity/useTimer.js'
import { warn } from '../../src/warn.js'
import { tallestView } from './scroller.js'
import type { VirtualList } from './VirtualList.js'

/** How many milliseconds a popup is given to get its size. */
const PLACING_TIME = 500

/** Warns, once each, of missing or repeated items, of values that the data lacks, and of a scroller with no limit. */
export function warnOfMisuse(virtual: VirtualList, name: string) {
  const { source, data } = virtual
  const timer = useTimer()
  const given = new Set<string>()
  const warnOnce = (message: string) => given.has(message) || (given.add(message), warn(`${name} ${message}`))

  function check() {
    const scroller = virtual.scroller.value
    warnOfDuplicates(virtual, name, 'item', [...data.items])
    if (!source.getItems()) warnOnce('has nothing to render. Give the root of its list `items`.')
    if (source.list.registry.keys().some((key) => data.indexOf(key) === undefined))
      warnOnce(
        'renders an item whose `value` is not in `items`. For a `{ value, label }` entry of a select or a listbox, write `:value="item.value"`. Render no other items beside it.',
      )
    if (isElement(scroller) && scroller.clientHeight > tallestView(scroller))
      warnOnce('is in a scroller that grows with its rows. Give that element a `height` or a `max-height`.')
  }

  watchPostEffect(() => {
    void virtual.layout
    timer.start(PLACING_TIME, check)
  })
}
