import { Select } from '@base-ui/react/select'
import { createElement as h } from 'react'
import { labels } from '../labels.js'
import type { PageProps } from '../props.js'
import { rowsOf } from '../react.js'

// The items are a separate component, so that a closed select creates none, as with a Vue slot.
const Items = ({ items }: { items: number }) =>
  labels(items).map((value) =>
    h(Select.Item, { key: value, value, className: 'item' }, h(Select.ItemText, null, value)),
  )

export default ({ rows, items }: PageProps) =>
  rowsOf(rows, () =>
    h(
      Select.Root,
      { defaultValue: 'Item 3', modal: false },
      h(Select.Trigger, null, h(Select.Value)),
      h(
        Select.Portal,
        null,
        h(
          Select.Positioner,
          { alignItemWithTrigger: false },
          h(Select.Popup, { className: 'popup' }, h(Items, { items })),
        ),
      ),
    ),
  )
