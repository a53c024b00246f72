import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { ref, shallowRef } from 'vue'
import { $, $$, press, render } from '../../test/helpers/render.js'
import { Collection } from './Collection.js'
import { elementOrder } from './elementOrder.js'
import { indexItems } from './indexItems.js'
import { Registry } from './Registry.js'
import { useTabStop } from './rovingFocus.js'
import { isForCollection, useActiveDescendant } from './virtualFocus.js'

// A collection knows no widget, so these tests make two from it.

async function tabs(names) {
  await render(
    `<div ref="root" @keydown="collection.navigate($event)">
       <button v-for="name in names" :key="name" :ref="registry.refFor(name)" :tabindex="tabStop.isOn(name) ? 0 : -1">{{ name }}</button>
     </div>`,
    () => {
      const root = shallowRef()
      const registry = new Registry((name) => collection.release(name))
      const collection = new Collection({
        order: elementOrder(registry, () => root.value),
        elementOf: (name) => registry.elementOf(name),
        getNavigation: () => ({ orientation: 'horizontal', dir: 'ltr', loop: true }),
      })
      return { root, names, registry, collection, tabStop: useTabStop(collection, () => names.value[0]) }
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
     <p v-for="item in items" :key="item" :ref="registry.refFor(item)">{{ item }}</p>`,
    () => {
      const items = ['a', 'b', 'c']
      const registry = new Registry()
      const collection = new Collection({
        order: indexItems({ items }, 'test').order,
        elementOf: (item) => registry.track().elementOf(item),
        getNavigation: () => ({ orientation: 'vertical', dir: 'ltr', loop: false }),
        moveFocus() {},
      })
      const onKeydown = (event) => isForCollection(event, event.target, 'ltr') && collection.navigate(event)
      return { items, registry, onKeydown, activeId: useActiveDescendant(() => collection.element) }
    },
  )
  $('input').focus()
  for (const key of ['ArrowDown', 'ArrowDown', 'End', 'Home']) await press(key)
  const active = document.getElementById($('input').getAttribute('aria-activedescendant'))
  expect([active.textContent, document.activeElement]).toEqual(['b', $('input')])
})

test('`undefined`, `null` and `NaN` are items like any other', () => {
  const data = indexItems({ items: [undefined, null, NaN] }, 'test')
  const collection = new Collection({
    order: data.order,
    elementOf() {},
    getNavigation: () => ({ loop: true }),
  })
  const visited = [1, 2, 3, 4].map(() => (collection.move('next'), data.indexOf(collection.current)))
  expect(visited).toEqual([0, 1, 2, 0])
})
