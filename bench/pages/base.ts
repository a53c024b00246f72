import { Menu } from '@base-ui/react/menu'
import { PreviewCard } from '@base-ui/react/preview-card'
import { createElement as h, type ReactElement } from 'react'
import type { PageProps } from './props.js'

const times = (count: number, make: (ordinal: number) => ReactElement) =>
  Array.from({ length: count }, (_, index) => make(index + 1))

// Its own component, so that a closed menu builds no items, as with a Vue slot.
const Items = ({ items }: { items: number }) =>
  times(items, (item) => h(Menu.Item, { key: item, className: 'item' }, `Item ${item}`))

const menu = (items: number) =>
  h(
    Menu.Root,
    { modal: false },
    h(Menu.Trigger, null, 'Actions'),
    h(
      Menu.Portal,
      null,
      h(Menu.Positioner, null, h(Menu.Popup, { className: 'popup' }, h(Items, { items }))),
    ),
  )

const card = () =>
  h(
    PreviewCard.Root,
    null,
    h(PreviewCard.Trigger, { href: '#' }, 'Link'),
    h(PreviewCard.Portal, null, h(PreviewCard.Positioner, null, h(PreviewCard.Popup, null, 'Card'))),
  )

export default ({ kind, rows, items = 0 }: PageProps) =>
  times(rows, (row) =>
    h(
      'div',
      { key: row, className: 'row' },
      h('span', null, `Row ${row}`),
      kind === 'menu' ? menu(items) : card(),
    ),
  )
