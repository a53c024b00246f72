import { Menu } from '@base-ui/react/menu'
import { createElement as h } from 'react'
import type { PageProps } from '../props.js'
import { rowsOf, times } from '../react.js'

// The items are a separate component, so that a closed menu creates none, as with a Vue slot.
const Items = ({ items }: { items: number }) =>
  times(items, (item) => h(Menu.Item, { key: item, className: 'item' }, `Item ${item}`))

export default ({ rows, items }: PageProps) =>
  rowsOf(rows, () =>
    h(
      Menu.Root,
      { modal: false },
      h(Menu.Trigger, null, 'Actions'),
      h(
        Menu.Portal,
        null,
        h(Menu.Positioner, null, h(Menu.Popup, { className: 'popup' }, h(Items, { items }))),
      ),
    ),
  )
