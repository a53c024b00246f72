import { usePreviewCard } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { computed, ref } from 'vue'
import { $, press, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <a href="#" v-bind="getTriggerProps(external)" />
  <template v-if="mounted">
    <aside v-bind="getBackdropProps()" />
    <section v-bind="getPositionerProps()"><p v-bind="getPopupProps()"><i v-bind="getArrowProps()" /></p></section>
  </template>`

async function start(parameters, external) {
  let card
  await render(TEMPLATE, () => ({ ...(card = usePreviewCard(parameters)), external }))
  vi.useFakeTimers()
  return card
}

const enter = () => $('a').dispatchEvent(new PointerEvent('pointerenter'))
const leave = () =>
  document.body.dispatchEvent(new PointerEvent('pointermove', { clientX: 400, bubbles: true }))

async function showsAfter(ms) {
  await vi.advanceTimersByTimeAsync(ms)
  return !!$('p[data-open]')
}

test('the delays follow refs and getters', async () => {
  const delay = ref(900)
  await start({ delay, closeDelay: () => 50 })
  delay.value = 100
  enter()
  expect([await showsAfter(99), await showsAfter(1)]).toEqual([false, true])
  leave()
  expect([await showsAfter(49), await showsAfter(1)]).toEqual([true, false])
})

test('a writable ref is written to, after onOpenChange', async () => {
  const open = ref(false)
  const seen = []
  await start({ open, onOpenChange: (next, { reason }) => seen.push([next, reason, open.value]) })
  enter()
  expect([await showsAfter(600), open.value]).toEqual([true, true])
  await press('Escape')
  expect(seen).toEqual([
    [true, 'trigger-hover', false],
    [false, 'escape-key', true],
  ])
  expect(open.value).toBe(false)
})

test.each([
  ['a value', false],
  ['a getter', () => false],
  ['a computed', computed(() => false)],
])('%s is only asked', async (_, open) => {
  const onOpenChange = vi.fn()
  await start({ open, onOpenChange })
  enter()
  expect([await showsAfter(600), onOpenChange.mock.calls.length]).toEqual([false, 1])
})

test('slot refs get their elements, and the link gets no ARIA', async () => {
  const refs = {
    triggerRef: ref(),
    backdropRef: ref(),
    positionerRef: ref(),
    popupRef: ref(),
    arrowRef: ref(),
  }
  await start({ ...refs, defaultOpen: true })
  expect(Object.values(refs).map((each) => each.value.localName)).toEqual(['a', 'aside', 'section', 'p', 'i'])
  expect(
    $('a')
      .getAttributeNames()
      .filter((name) => /^(aria-|role)/.test(name)),
  ).toEqual([])
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener keeps it closed", async (_, onPointerenter) => {
  await start({}, { onPointerenter })
  enter()
  expect(await showsAfter(600)).toBe(false)
})
