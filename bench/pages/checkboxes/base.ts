import { Checkbox } from '@base-ui/react/checkbox'
import { createElement as h } from 'react'
import type { PageProps } from '../props.js'
import { rowsOf } from '../react.js'

export default ({ rows }: PageProps) =>
  h(
    'div',
    null,
    rowsOf(rows, (row) =>
      h(
        Checkbox.Root,
        { name: `box${row}`, defaultChecked: row % 2 === 0, className: 'box' },
        h(Checkbox.Indicator, null, '✓'),
      ),
    ),
  )
