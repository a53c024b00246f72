import { Field } from '@base-ui/react/field'
import { Form } from '@base-ui/react/form'
import { createElement as h } from 'react'
import type { PageProps } from '../props.js'
import { times } from '../react.js'

export default ({ rows }: PageProps) =>
  h(
    Form,
    { validationMode: 'onChange' },
    times(rows, (row) =>
      h(
        Field.Root,
        { key: row, name: `field${row}`, className: 'row' },
        h(Field.Label, null, `Field ${row}`),
        h(Field.Control, { required: true }),
        h(Field.Error, null, 'Fill this in'),
      ),
    ),
  )
