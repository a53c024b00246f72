import { describeForOrca } from '../../src/aria/describeForOrca.js'
import { opensElsewhere } from '../../src/dom/events.js'
import { buttonProps, type PartButtonOptions } from '../../src/press/buttonProps.js'
import { disable } from '../../src/press/pressableProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import type { PageMove, PaginationModel } from './PaginationModel.js'
import type { PaginationItemOptions } from './usePagination.types.js'

const MOVE_NAMES = { first: 'First page', previous: 'Previous page', next: 'Next page', last: 'Last page' }

export function paginationProps({ config, disabled }: PaginationModel, external: Props) {
  const name = config?.messages.pagination ?? 'Pagination'
  const own = {
    'aria-label': external['aria-labelledby'] ? undefined : name,
    'data-disabled': flag(disabled),
  }
  return mergeInto(own, external)
}

const createHandleClick =
  (pagination: PaginationModel, go: (event: Event) => unknown) => (event: MouseEvent) =>
    pagination.options.getHref && opensElsewhere(event) ? undefined : go(event)

interface Control extends PartButtonOptions {
  /** The page that the control leads to, if any. */
  page: number | undefined
}

/** A link or a button. It can have focus while it is disabled, because pressing it is often what disables it. */
function controlProps(
  pagination: PaginationModel,
  control: Control,
  own: Props,
  external: Props,
  tag?: string,
) {
  const { getHref } = pagination.options
  const { page, nativeButton } = control
  const disabled = control.disabled || pagination.disabled || !page
  if (!getHref)
    return buttonProps({ disabled, nativeButton, focusableWhenDisabled: true }, own, external, tag)
  own.tabindex = 0
  if (disabled) return disable(mergeInto(own, { role: 'link' }), external)
  return mergeInto(mergeInto(own, { href: getHref(page) }), external)
}

export function pageItemProps(
  pagination: PaginationModel,
  { page, disabled, nativeButton }: PaginationItemOptions,
  external: Props,
  tag?: string,
) {
  if (!page) return mergeInto({ 'aria-hidden': true, 'data-gap': '' }, external)
  const isCurrent = page === pagination.page
  const own = {
    ref: pagination.items.refFor(page),
    'aria-label': pagination.nameOf(page),
    'aria-current': isCurrent ? 'page' : undefined,
    'data-active': flag(isCurrent),
    onClick: createHandleClick(pagination, (event) => pagination.pressItem(page, event)),
  }
  const current = isCurrent ? (pagination.config?.messages.current ?? 'current') : undefined
  mergeInto(own, describeForOrca(current, external))
  return controlProps(pagination, { page, disabled, nativeButton }, own, external, tag)
}

export function pageMoveProps(
  pagination: PaginationModel,
  move: PageMove,
  { disabled, nativeButton }: PartButtonOptions,
  external: Props,
  tag?: string,
) {
  const page = pagination.targetOf(move)
  const isLink = pagination.options.getHref && page
  const own = {
    'aria-label': pagination.config?.messages[`${move}Page`] ?? MOVE_NAMES[move],
    rel: isLink ? { previous: 'prev', next: 'next' }[move as string] : undefined,
    onClick: createHandleClick(pagination, (event) => pagination.pressMove(move, event)),
  }
  return controlProps(pagination, { page, disabled, nativeButton }, own, external, tag)
}
