import { Combobox } from '@base-ui/react/combobox'
import { createElement as h } from 'react'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

const item = (value: string) => h(Combobox.Item, { key: value, value, className: 'item' }, value)

export default ({ items }: PageProps) =>
  h(
    Combobox.Root,
    { items: labels(items) },
    h(Combobox.Input),
    h(
      Combobox.Portal,
      null,
      h(
        Combobox.Positioner,
        null,
        h(Combobox.Popup, { className: 'popup' }, h(Combobox.List, { children: item })),
      ),
    ),
  )
