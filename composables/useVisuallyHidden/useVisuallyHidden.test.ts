import { flushPromises } from '@vue/test-utils'
import { useVisuallyHidden } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, render } from '../../test/helpers/render.js'

test('it keeps the styles of its user, and shows for focus only while it is `focusable`', async () => {
  const focusable = ref(false)
  await render(`<a href="#" v-bind="getRootProps({ style: 'color: red' })">{{ visible }}</a>`, () =>
    useVisuallyHidden({ focusable }),
  )
  const read = () => flushPromises().then(() => [$('a').textContent, $('a').style.width, $('a').style.color])
  $('a').focus()
  expect(await read()).toEqual(['false', '1px', 'red'])
  focusable.value = true
  expect(await read()).toEqual(['true', '', 'red'])
  $('a').blur()
  expect(await read()).toEqual(['false', '1px', 'red'])
})
