import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { ref, shallowRef } from 'vue'
import { $, $$, press, render } from '../../test/helpers/render.js'
import { lineLayout } from '../navigation/lineLayout.js'
import { indexItems } from './indexItems.js'
import { ItemList } from './ItemList.js'
import { useTabStop } from './rovingFocus.js'
import { isForList, useActiveDescendant } from './virtualFocus.js'

// A list knows no widget and no popup, so these tests build two widgets of their own from it.

const line = (orientation) => (order) => lineLayout(order, { orientation, dir: 'ltr' })

async function tabs(names) {
  await render(
    `<div ref="root" @keydown="list.navigate($event)">
       <button v-for="name in names" :key="name" :ref="list.registry.refFor(name)" :tabindex="tabStop.isOn(name) ? 0 : -1">{{ name }}</button>
     </div>`,
    () => {
      const root = shallowRef()
      const list = new ItemList({
        getRoot: () => root.value,
        getLayout: line('horizontal'),
        getEdge: () => 'wrap',
        dropsRemoved: true,
      })
      return { root, names, list, tabStop: useTabStop(list.highlight, () => names.value[0]) }
    },
  )
}

const stops = () => $$('[tabindex="0"]').map((each) => each.textContent)

test('over elements, focus and the one tab stop rove together, and letters are left alone', async () => {
  await tabs(ref(['a', 'b', 'c']))
  expect(stops()).toEqual(['a'])
  await press('Home', {}, $('button').parentNode)
  await press('ArrowLeft')
  await press('b')
  expect([document.activeElement.textContent, stops()]).toEqual(['c', ['c']])
})

test('when the highlighted element goes, Tab still gets in and the keys go on from its place', async () => {
  const names = ref(['a', 'b', 'c', 'd'])
  await tabs(names)
  for (const key of ['End', 'ArrowLeft']) await press(key, {}, $('button').parentNode)
  names.value = ['a', 'b', 'd']
  await flushPromises()
  expect(stops()).toEqual(['a'])
  await press('ArrowRight', {}, $('button').parentNode)
  expect(stops()).toEqual(['d'])
})

test('over data, a text field keeps focus and its own keys, and points at the highlight', async () => {
  await render(
    `<input value="text" :aria-activedescendant="activeId" @keydown="onKeydown" />
     <p v-for="item in items" :key="item" :ref="list.registry.refFor(item)">{{ item }}</p>`,
    () => {
      const items = ['a', 'b', 'c']
      const data = indexItems({ items }, 'test')
      const list = new ItemList({
        getData: () => data,
        getLayout: line('vertical'),
        getEdge: () => 'stop',
        moveFocus() {},
      })
      const onKeydown = (event) => isForList(event, event.target, 'ltr') && list.navigate(event)
      return { items, list, onKeydown, activeId: useActiveDescendant(() => list.highlightedElement) }
    },
  )
  $('input').focus()
  for (const key of ['ArrowDown', 'ArrowDown', 'End', 'Home']) await press(key)
  const active = document.getElementById($('input').getAttribute('aria-activedescendant'))
  expect([active.textContent, document.activeElement]).toEqual(['b', $('input')])
})

test('`undefined`, `null` and `NaN` are items like any other', () => {
  const data = indexItems({ items: [undefined, null, NaN] }, 'test')
  const list = new ItemList({ getData: () => data, getLayout: line('vertical'), getEdge: () => 'wrap' })
  const visited = [1, 2, 3, 4].map(() => (list.move('next'), data.indexOf(list.highlight.current)))
  expect(visited).toEqual([0, 1, 2, 0])
})
