import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { autocomplete, combobox, matches } from '../../test/helpers/controls.js'
import { $, fill, press, render } from '../../test/helpers/render.js'

describe.each([
  ['Combobox', combobox],
  ['Autocomplete', autocomplete],
])('a %s', (family, markup) => {
  test('is busy and not empty while it is `loading`', async () => {
    const loading = ref(true)
    const content = `<${family}Empty id="empty">Nothing</${family}Empty>${matches(family)}`
    await render(markup(':items="[]" :loading', { content }), () => ({ loading }))
    $('.it').focus()
    await fill('.it', 'a')
    const read = () => [$('#list').ariaBusy, $('#empty').textContent, !!$('[data-empty], [data-list-empty]')]
    expect(read()).toEqual(['true', '', false])
    loading.value = false
    await flushPromises()
    expect(read()).toEqual([null, 'Nothing', true])
  })

  test('keeps its value on Escape without `clear-on-escape`', async () => {
    const isClearing = ref(false)
    await render(markup('default-value="Apple" :clear-on-escape="isClearing"'), () => ({ isClearing }))
    $('.it').focus()
    await press('Escape')
    expect($('.it').value).toBe('Apple')
    isClearing.value = true
    await flushPromises()
    await press('Escape')
    expect($('.it').value).toBe('')
  })
})
