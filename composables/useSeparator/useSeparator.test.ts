import { flushPromises } from '@vue/test-utils'
import { useSeparator } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, render } from '../../test/helpers/render.js'

test('it needs none of our components, and follows its orientation', async () => {
  const orientation = ref()
  await render('<li v-bind="getRootProps()" />', () => useSeparator({ orientation }))
  const read = () =>
    ['role', 'aria-orientation', 'data-orientation'].map((name) => $('li').getAttribute(name))
  expect(read()).toEqual(['separator', 'horizontal', 'horizontal'])
  orientation.value = 'vertical'
  await flushPromises()
  expect(read()).toEqual(['separator', 'vertical', 'vertical'])
})
