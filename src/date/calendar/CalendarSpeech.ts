import { onScopeDispose } from 'vue'
import { Announcer } from '../../aria/Announcer.js'
import { mayUseOrca } from '../../aria/orca.js'
import { isFocused } from '../../dom/focus.js'
import type { DateControl } from '../DateControl.js'
import { unavailableMessage } from '../problems.js'

/** Tells screen readers of the changes in a calendar that they would miss. */
export class CalendarSpeech {
  private readonly announcer = new Announcer()
  /** The grid that last had focus, and its name then. */
  private last?: { grid: Element | null; name?: string | null }

  constructor(private readonly control: DateControl) {
    onScopeDispose(() => this.announcer.clear(), true)
  }

  say(near: Node | undefined, getText: () => string) {
    if (near) this.announcer.say(near, getText)
  }

  selected(text: string) {
    return this.control.messages.dateSelected?.(text) ?? `${text} selected`
  }

  /**
   * Orca reads only the text of a cell, and neither its name nor its state. So it is told if the cell is in another
   * month than the last one, is selected, or cannot be picked. `isWithinGrid` is false if focus has just entered a grid.
   */
  describeForOrca(cell: HTMLElement, isWithinGrid: boolean) {
    if (!mayUseOrca(cell)) return
    const grid = cell.closest('[role=grid]')
    const [before, name] = [this.last, grid?.getAttribute('aria-label')]
    this.last = { grid, name }
    const hasTurned = isWithinGrid && before?.grid === grid && before.name !== name
    const text = this.stateOf(cell) ?? (hasTurned && name)
    if (text) this.say(cell, () => (isFocused(cell) ? text : ''))
  }

  private stateOf(cell: HTMLElement) {
    const name = cell.getAttribute('aria-label') ?? ''
    if (cell.hasAttribute('aria-disabled')) return unavailableMessage(this.control.messages, name)
    return cell.hasAttribute('data-selected') ? this.selected(name) : undefined
  }
}
