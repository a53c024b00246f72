import { PreviewCard } from '@base-ui/react/preview-card'
import { createElement as h } from 'react'
import type { PageProps } from '../props.js'
import { rowsOf } from '../react.js'

export default ({ rows }: PageProps) =>
  rowsOf(rows, () =>
    h(
      PreviewCard.Root,
      null,
      h(PreviewCard.Trigger, { href: '#' }, 'Link'),
      h(PreviewCard.Portal, null, h(PreviewCard.Positioner, null, h(PreviewCard.Popup, null, 'Card'))),
    ),
  )
