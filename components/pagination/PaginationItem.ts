import { pageItemProps } from '../../composables/usePagination/paginationProps.js'
import type { PaginationItemOptions } from '../../composables/usePagination/usePagination.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { PAGINATION } from './context.js'

export type PaginationItemProps = PaginationItemOptions

export interface PaginationItemState {
  /** Whether the item is for the current page. */
  active: boolean
  /** Whether the item is disabled. */
  disabled: boolean
}

/**
 * The button of one page, or its link if the root has `getHref`. For a gap it is a `<span>` that screen readers skip.
 * Without content, it shows the page's number or an ellipsis.
 * @attributes data-active data-gap data-disabled
 */
export const PaginationItem = definePart<PaginationItemProps, PaginationItemState, 'button'>({
  name: 'PaginationItem',
  tag: 'button',
  props: { page: Number, disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const pagination = injectOwner(PAGINATION, 'PaginationItem', 'PaginationRoot')
    return {
      state: liveState(() => ({
        active: props.page === pagination.page,
        disabled: !!props.disabled || pagination.disabled,
      })),
      props: (external, tag) => pageItemProps(pagination, props, external, tag),
      defaultTag: () => (props.page ? pagination.options.getHref && 'a' : 'span'),
      fallback: () => (props.page ? pagination.textOf(props.page) : '…'),
    }
  },
})
