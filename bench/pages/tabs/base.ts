import { Tabs } from '@base-ui/react/tabs'
import { createElement as h } from 'react'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'

export default ({ items }: PageProps) =>
  h(
    Tabs.Root,
    { defaultValue: 'Item 1' },
    h(
      Tabs.List,
      null,
      labels(items).map((value) => h(Tabs.Tab, { key: value, value }, value)),
    ),
    labels(items).map((value) => h(Tabs.Panel, { key: value, value }, `Panel of ${value}`)),
  )
