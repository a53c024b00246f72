import type { PageMove } from '../../composables/usePagination/PaginationModel.js'
import { pageMoveProps } from '../../composables/usePagination/paginationProps.js'
import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { PressedState } from '../picker/parts.types.js'
import { PAGINATION } from './context.js'

export const definePageMove = (name: string, move: PageMove) =>
  definePart<PartButtonOptions, PressedState, 'button'>({
    name,
    tag: 'button',
    props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
    setup(props) {
      const pagination = injectOwner(PAGINATION, name, 'PaginationRoot')
      return {
        state: liveState(() => ({
          disabled: !!props.disabled || pagination.disabled || !pagination.targetOf(move),
        })),
        props: (external, tag) => pageMoveProps(pagination, move, props, external, tag),
        defaultTag: () => pagination.options.getHref && 'a',
      }
    },
  })
