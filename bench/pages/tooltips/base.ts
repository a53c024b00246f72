import { Tooltip } from '@base-ui/react/tooltip'
import { createElement as h } from 'react'
import type { PageProps } from '../props.js'
import { rowsOf } from '../react.js'

export default ({ rows }: PageProps) =>
  h(
    Tooltip.Provider,
    null,
    rowsOf(rows, () =>
      h(
        Tooltip.Root,
        null,
        h(Tooltip.Trigger, null, 'Save'),
        h(Tooltip.Portal, null, h(Tooltip.Positioner, null, h(Tooltip.Popup, null, 'Hint'))),
      ),
    ),
  )
