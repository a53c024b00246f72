import { Dialog } from '@base-ui/react/dialog'
import { createElement as h } from 'react'
import type { PageProps } from '../props.js'
import { rowsOf } from '../react.js'

export default ({ rows }: PageProps) => [
  h(
    Dialog.Root,
    { key: 'dialog' },
    h(Dialog.Trigger, null, 'Open'),
    h(
      Dialog.Portal,
      null,
      h(Dialog.Backdrop, { className: 'backdrop' }),
      h(
        Dialog.Popup,
        { className: 'dialog' },
        h(Dialog.Title, null, 'Title'),
        h(Dialog.Close, null, 'Close'),
      ),
    ),
  ),
  rowsOf(rows, () => h('button', null, 'Edit')),
]
