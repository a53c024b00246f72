import { Slider } from '@base-ui/react/slider'
import { createElement as h } from 'react'
import type { PageProps } from '../props.js'
import { rowsOf } from '../react.js'

export default ({ rows }: PageProps) =>
  rowsOf(rows, () =>
    h(
      Slider.Root,
      { defaultValue: 0 },
      h(
        Slider.Control,
        { className: 'slider' },
        h(
          Slider.Track,
          { className: 'track' },
          h(Slider.Indicator, { className: 'fill' }),
          h(Slider.Thumb, { className: 'thumb' }),
        ),
      ),
    ),
  )
