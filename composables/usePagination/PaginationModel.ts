import { nextTick, onScopeDispose, shallowRef, watch } from 'vue'
import { Announcer } from '../../src/aria/Announcer.js'
import { Registry } from '../../src/collection/Registry.js'
import { findConfig } from '../../src/config/findConfig.js'
import { afterDefaultAction } from '../../src/dom/afterDispatch.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { clamp, finiteOr, positiveOr } from '../../src/number/steps.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { pageEntries } from './pageEntries.js'
import type { PaginationFunctions, PaginationOptions } from './usePagination.types.js'

export type PageMove = 'first' | 'previous' | 'next' | 'last'

/** A route's query gives a page as text, and may hold anything. */
const toPage = (given: unknown) => clamp(Math.trunc(finiteOr(Number(given), 1)), 1, 10 ** 15)

/** The current page among a known or an unknown number of pages. */
export class PaginationModel {
  readonly config = findConfig()
  readonly items = new Registry<number>()
  private readonly state: EditableValue<number>
  private readonly announcer = new Announcer()
  /** The page to go on showing until the browser has followed a clicked link, whose `href` must not change before. */
  private readonly heldPage = shallowRef<number>()

  constructor(
    readonly options: PaginationOptions & PaginationFunctions,
    emit: Emit,
  ) {
    this.state = new EditableValue(options, 'value', emit, toPage(options.defaultValue), { accept: toPage })
    new Mounting().after(() => this.keepInRange())
    watch([() => this.limit, () => this.state.value], () => this.keepInRange(), { flush: 'post' })
    onScopeDispose(() => this.announcer.clear(), true)
  }

  get pageSize() {
    return positiveOr(this.options.pageSize, 10)
  }

  /** The number of pages, if `total` is known. */
  get pageCount() {
    const total = finiteOr(this.options.total, -1)
    return total < 0 ? undefined : Math.ceil(total / this.pageSize)
  }

  get page() {
    return this.heldPage.value ?? Math.min(toPage(this.state.value), this.limit)
  }

  get pages() {
    if (this.pageCount === 0) return [this.page]
    return pageEntries(this.page, this.last, Math.max(Math.trunc(finiteOr(this.options.siblings, 1)), 0))
  }

  get disabled() {
    return !!this.options.disabled
  }

  /** The highest page that the model may have. A `total` of 0 sets no limit, as the items may be loading. */
  private get limit() {
    return this.pageCount || Infinity
  }

  /** The last page that the user can go to. */
  private get last() {
    const { pageCount, options } = this
    return pageCount || (pageCount === 0 || options.hasNext === false ? this.page : Infinity)
  }

  /** The page that a move leads to, if there is one. */
  targetOf(move: PageMove, from = this.page) {
    const target = { first: 1, previous: from - 1, next: from + 1, last: this.last }[move]
    return target !== from && target >= 1 && target <= this.last && target < Infinity ? target : undefined
  }

  textOf(page: number) {
    return page.toLocaleString(this.config?.locale ?? 'en', { useGrouping: false })
  }

  nameOf(page: number) {
    const text = this.textOf(page)
    return this.config?.messages.page?.(text) ?? `Page ${text}`
  }

  /** Goes to an item's page. Its element may then be gone or show another page, so focus follows the page. */
  async pressItem(page: number, event: Event) {
    const pressed = event.currentTarget as HTMLElement
    const hadFocus = focusedNear(pressed) === pressed
    if (!(await this.go(page, 'item-press', event)) || !hadFocus) return
    if ((focusedNear(pressed) ?? pressed) === pressed) focus(this.items.elementOf(this.page))
  }

  /** Makes a move. Focus stays on the button, so the new page is announced. */
  async pressMove(move: PageMove, event: Event) {
    const pressed = event.currentTarget as HTMLElement
    const target = this.targetOf(move, Math.min(toPage(this.state.latest), this.limit))
    if (target && (await this.go(target, `${move}-press`, event)))
      this.announcer.say(pressed, () => this.place)
  }

  private get place() {
    if (!this.pageCount) return this.nameOf(this.page)
    const [page, count] = [this.textOf(this.page), this.textOf(this.pageCount)]
    return this.config?.messages.pageOf?.(page, count) ?? `Page ${page} of ${count}`
  }

  /** Resolves to true once the new page is rendered, or to false if the page did not change. */
  private async go(page: number, reason: string, event: Event) {
    const { state, heldPage, page: before } = this
    if (state.staysAt((each) => toPage(each) === page) || !state.request(page, { reason, event }))
      return false
    const { answer } = state
    if (this.options.getHref && !event.defaultPrevented) {
      heldPage.value = before
      await new Promise<void>((resolve) => afterDefaultAction(event, resolve))
      heldPage.value = undefined
    }
    const isTaken = await answer
    await nextTick()
    return isTaken
  }

  private keepInRange() {
    if (toPage(this.state.latest) > this.limit) this.state.request(this.limit, { reason: 'missing' })
  }
}
