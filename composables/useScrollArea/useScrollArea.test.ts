import { flushPromises } from '@vue/test-utils'
import { useScrollArea } from 'plinth-vue'
import { expect, test } from 'vitest'
import { $, render } from '../../test/helpers/render.js'

test.each([
  [0, [true, true]],
  [30, [false, true]],
  [{ yEnd: 70 }, [true, false]],
])(
  'it needs none of our components, and with a threshold of %o has overflow at %o',
  async (overflowEdgeThreshold, edges) => {
    let area
    await render(
      `<div v-bind="getRootProps()"><p v-bind="getViewportProps()" />
      <b v-if="hasOverflowY" v-bind="getScrollbarProps()"><i v-bind="getThumbProps()" /></b></div>`,
      () => (area = useScrollArea({ overflowEdgeThreshold })),
    )
    expect([$('b'), $('p').tabIndex]).toEqual([null, -1])
    Object.defineProperties($('p'), { scrollHeight: { value: 100 }, scrollTop: { value: 30 } })
    $('p').dispatchEvent(new Event('scroll'))
    await flushPromises()
    expect([area.overflowYStart.value, area.overflowYEnd.value]).toEqual(edges)
    expect([
      $('i').dataset.orientation,
      $('p').tabIndex,
      document.body.querySelector('[style*=NaN]'),
    ]).toEqual(['vertical', 0, null])
  },
)
