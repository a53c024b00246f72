import { flushPromises } from '@vue/test-utils'
import { useDialog, useDrawer } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { $, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

async function start(parameters) {
  let drawer
  await render(
    '<section v-if="mounted" v-bind="getPopupProps()" aria-label="Sheet" />',
    () => (drawer = useDrawer({ defaultOpen: true, ...parameters })),
  )
  return drawer
}

test.each([
  [{}, null],
  [{ snapPoints: [0.5, 1] }, 0.5],
  [{ snapPoints: [0.5, 1], defaultSnapPoint: 1 }, 1],
])('with %j it opens at %s', async (parameters, expected) => {
  const { snapPoint } = await start(parameters)
  expect([snapPoint.value, $('section').hasAttribute('data-expanded')]).toEqual([expected, expected === 1])
})

test('closing takes a controlled snap point back to the first', async () => {
  const [snapPoint, onSnapPointChange] = [ref(1), vi.fn()]
  const { close } = await start({ snapPoints: [0.5, 1], snapPoint, onSnapPointChange })
  close()
  expect([snapPoint.value, onSnapPointChange.mock.calls.length]).toEqual([0.5, 1])
})

test('the direction follows a ref', async () => {
  const swipeDirection = ref('left')
  await start({ swipeDirection })
  swipeDirection.value = 'up'
  await flushPromises()
  expect($('section').dataset.swipeDirection).toBe('up')
})

test.each(['50%', NaN, -1])('the snap point %s warns, and no variable is NaN', async (point) => {
  await start({ snapPoints: [point, 1] })
  expect(takeWarnings()).toEqual([expect.stringContaining(`\`snapPoints\` cannot have "${point}"`)])
  expect($('section').getAttribute('style')).not.toContain('NaN')
})

test("a dialog's handle is refused", async () => {
  const showing = render('<DrawerRoot :handle />', () => ({ handle: useDialog() }))
  await expect(showing).rejects.toThrow('<DrawerRoot> needs what useDrawer() returned')
  takeWarnings()
})
