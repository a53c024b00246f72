import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { menuOf } from './context.js'

export type MenuEmptyProps = NoProps

/** Shows its content while no item matches the `MenuInput`. */
export const MenuEmpty = definePart<MenuEmptyProps, NoProps>({
  name: 'MenuEmpty',
  tag: 'div',
  props: {},
  setup() {
    const { view } = menuOf().content
    return {
      state: {},
      props: (external) => view.filter!.statuses.props(external),
      place: (render) => (view.filter?.isEmpty.value ? render() : null),
    }
  },
})
