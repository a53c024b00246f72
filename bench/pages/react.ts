import { createElement as h, type ReactElement } from 'react'

export const times = (count: number, make: (ordinal: number) => ReactElement) =>
  Array.from({ length: count }, (_, index) => make(index + 1))

export const rowsOf = (count: number, make: (row: number) => ReactElement) =>
  times(count, (row) => h('div', { key: row, className: 'row' }, h('span', null, `Row ${row}`), make(row)))
