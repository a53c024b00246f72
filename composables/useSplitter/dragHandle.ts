import { shallowRef, watchEffect } from 'vue'
import { windowOf } from '../../src/dom/elements.js'
import { consume } from '../../src/dom/events.js'
import { listen } from '../../src/dom/listen.js'
import { followPointer, type Motion } from '../../src/press/followPointer.js'
import { isSameValue } from '../../src/sameValue.js'
import { moveHandle, type HandleMove } from './moveHandle.js'
import type { SplitterModel } from './SplitterModel.js'

/**
 * Moves a handle with a press. Each move starts from the layout at the press, so a handle that has stopped at a limit
 * waits for the pointer to come back.
 */
export function dragHandle(splitter: SplitterModel, index: number, press: PointerEvent) {
  splitter.cancelDrag?.()
  const layout = splitter.measure()
  if (!layout) return
  const { extents, scale } = layout
  const { panels, sizes, view } = splitter
  const handle = press.currentTarget as HTMLElement
  const start: HandleMove = { sizes: extents.map(({ size }) => size) }
  const latest = shallowRef(start)

  /** A panel that the drag collapses keeps the size that it had before the drag. Its owner may refuse to collapse it. */
  function getDraft() {
    const move = latest.value
    const isUnchanged = isSameValue(move.sizes, start.sizes) || panels[move.collapses!]?.collapsed
    return isUnchanged ? undefined : layout!.modelAfter(move)
  }

  function apply(move: HandleMove, event: Event) {
    const isCollapsedBy = ({ collapses, expands }: HandleMove, each: number) =>
      each === collapses || (extents[each]!.isCollapsed && each !== expands)
    const before = latest.value
    latest.value = move
    for (const each of [index, index + 1])
      if (isCollapsedBy(move, each) !== isCollapsedBy(before, each))
        panels[each]!.setCollapsed(isCollapsedBy(move, each), { reason: 'drag', event })
  }

  function onMove(event: PointerEvent, { x, y }: Motion) {
    apply(moveHandle(extents, index, (splitter.orientation === 'vertical' ? y : x) / scale), event)
  }

  function onEnd(event: Event) {
    const draft = getDraft()
    splitter.cancelDrag = view.dragged = sizes.draft.value = undefined
    if (draft) sizes.request(draft, { reason: 'drag', event })
  }

  function undo(event: Event) {
    apply(start, event)
    pointer.cancel(event)
  }

  const pointer = followPointer(press, { onMove, onEnd })
  pointer.capture(handle)
  pointer.scope.run(() => {
    watchEffect(() => (sizes.draft.value = getDraft()))
    listen(windowOf(handle), 'keydown', (event) => event.key === 'Escape' && (consume(event), undo(event)))
  })
  splitter.cancelDrag = () => undo(press)
  view.dragged = index
}
