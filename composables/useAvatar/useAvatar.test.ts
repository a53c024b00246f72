import { flushPromises } from '@vue/test-utils'
import { useAvatar } from 'plinth-vue'
import { beforeEach, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { avatar } from '../../test/helpers/layouts.js'
import { $, render } from '../../test/helpers/render.js'

/** jsdom loads no images, so tests end each request themselves. */
let requests
beforeEach(() => {
  requests = []
  vi.spyOn(window, 'Image').mockImplementation(function () {
    return requests[requests.push(document.createElement('img')) - 1]
  })
})
const finish = (index, type = 'load') => (requests[index].dispatchEvent(new Event(type)), flushPromises())

test('it needs none of our components, requests the image as it will be shown, and the last source wins', async () => {
  const [src, log] = [ref('a.png'), []]
  await render(
    `<p v-bind="getRootProps()"><img v-if="imageMounted" v-bind="getImageProps()" /><b v-if="fallbackMounted" v-bind="getFallbackProps()" /></p>`,
    () =>
      useAvatar({
        src,
        referrerpolicy: 'no-referrer',
        crossorigin: 'anonymous',
        onLoadingStatusChange: (status) => log.push(status),
      }),
  )
  expect(requests[0].getAttributeNames()).toEqual(['crossorigin', 'referrerpolicy', 'src'])
  src.value = 'b.png'
  await flushPromises()
  await finish(0)
  expect([!!$('img'), !!$('b')]).toEqual([false, true])
  await finish(1)
  await finish(0, 'error')
  expect([$('img').getAttribute('src'), $('b'), log]).toEqual(['b.png', null, ['loading', 'loaded']])
})

test('with no source, or when the image part goes, the fallback shows', async () => {
  const [src, isThere] = [ref(''), ref(true)]
  await render(avatar(':src v-if="isThere"'), () => ({ src, isThere }))
  expect([requests.length, $('#avatar').textContent]).toEqual([0, 'C'])
  src.value = 'a.png'
  await flushPromises()
  await finish(0)
  expect($('#avatar').textContent).toBe('')
  isThere.value = false
  await flushPromises()
  expect($('#avatar').textContent).toBe('C')
})
