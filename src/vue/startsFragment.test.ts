import { expect, test } from 'vitest'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { $, render } from '../../test/helpers/render.js'
import { startsFragment } from './startsFragment.js'

const Pair = { template: '<b /><i />' }

test('the `$el` of a fragment is an empty text node, just before its content', async () => {
  const pair = ref()
  await render('<p>Text<Pair ref="pair" /></p>', () => ({ pair }), { components: { Pair } })
  expect([pair.value.$el, $('p').firstChild].map(startsFragment)).toEqual([true, false])
  expect(pair.value.$el.nextSibling).toBe($('b'))
})

test('a server starts a fragment with a `[` comment', async () => {
  const html = await renderToString(createSSRApp(Pair))
  const { childNodes } = document.createRange().createContextualFragment(html)
  expect([...childNodes].map(startsFragment)).toEqual([true, false, false, false])
})
