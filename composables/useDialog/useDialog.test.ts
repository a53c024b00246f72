import { flushPromises } from '@vue/test-utils'
import { useAlertDialog, useDialog, useDrawer, useMenu, usePopover } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { $, $$, click, press, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const TEMPLATE = `
  <button id="trigger" v-bind="getTriggerProps({ payload: 'trigger' })" />
  <section v-if="mounted" v-bind="getPopupProps()">
    <h2 v-bind="getTitleProps()">{{ payload }}</h2><p v-bind="getDescriptionProps()" />
    <button id="yes" v-bind="getCloseProps({ value: 'yes' })" />
    <button id="no" v-bind="getCloseProps()" />
    <button id="listener" @click="close" />
  </section>`

async function start(use, parameters) {
  let result
  const wrapper = await render(TEMPLATE, () => (result = use(parameters)))
  return { ...result, wrapper }
}

test('the trigger, title and description are linked to the popup', async () => {
  await start(useDialog)
  await click('#trigger')
  expect([
    $('#trigger').getAttribute('aria-controls'),
    ...['role', 'aria-labelledby', 'aria-describedby'].map((name) => $('section').getAttribute(name)),
  ]).toEqual([$('section').id, 'dialog', $('h2').id, $('p').id])
  expect(new Set([$('section').id, $('h2').id, $('p').id, '']).size).toBe(4)
})

test('a writable ref is written to, and a cancelled change is not', async () => {
  const open = ref(false)
  const onOpenChange = (_, { reason, cancel }) => reason === 'escape-key' && cancel()
  await start(useDialog, { open, onOpenChange })
  await click('#trigger')
  await press('Escape')
  expect(open.value).toBe(true)
  await click('#no')
  expect(open.value).toBe(false)
})

test('Escape that ends a composition leaves it open', async () => {
  const { open } = await start(useDialog, { defaultOpen: true })
  await press('Escape', { isComposing: true })
  expect(open.value).toBe(true)
  await press('Escape')
  expect(open.value).toBe(false)
})

describe.each([useDialog, useAlertDialog, useDrawer, usePopover])('ask() of %o', (use) => {
  test.each([
    ['a close button with a value', () => click('#yes'), 'yes'],
    ['one without', () => click('#no'), undefined],
    ['close() as a listener', () => click('#listener'), undefined],
    ['close(false)', ({ close }) => close(false), false],
    ['Escape', () => press('Escape'), undefined],
    ['setOpen(false)', ({ setOpen }) => setOpen(false), undefined],
    ['unmounting', ({ wrapper }) => wrapper.unmount(), undefined],
    ['another question', ({ ask }) => void ask('second'), undefined],
  ])('shows its payload, and is ended by %s', async (_, end, expected) => {
    const panel = await start(use)
    const answer = panel.ask('first')
    await flushPromises()
    expect($('h2').textContent).toBe('first')
    await end(panel)
    expect(await answer).toBe(expected)
  })

  test('questions in a row each get their own answer', async () => {
    const { ask } = await start(use)
    const answers = (async () => [await ask('first'), await ask('second')])()
    for (const [text, button] of [
      ['first', '#yes'],
      ['second', '#no'],
    ]) {
      await expect.poll(() => $('[data-open] h2')?.textContent).toBe(text)
      await click(button)
    }
    expect(await answers).toEqual(['yes', undefined])
  })

  test('waits on when closing is cancelled', async () => {
    const { ask } = await start(use, { onOpenChange: (_, { event, cancel }) => event?.key && cancel() })
    const answer = ask()
    await flushPromises()
    await press('Escape')
    await click('#yes')
    expect(await answer).toBe('yes')
  })

  test('gives nothing if its owner keeps it shut, even while an earlier answer animates out', async () => {
    const [open, isAllowed] = [ref(false), ref(true)]
    const { ask } = await start(use, {
      open: () => open.value,
      onOpenChange(next, { preventUnmountOnClose }) {
        preventUnmountOnClose()
        open.value = next && isAllowed.value
      },
    })
    const answer = ask()
    await flushPromises()
    await click('#yes')
    isAllowed.value = false
    expect([await answer, await ask()]).toEqual(['yes', undefined])
  })

  test('gives nothing after unmounting', async () => {
    const { ask, wrapper } = await start(use)
    wrapper.unmount()
    expect(await ask()).toBeUndefined()
  })
})

test('with a parent, it is nested', async () => {
  await render(
    `<section v-bind="outer.getPopupProps()" aria-label="Outer" /><aside v-bind="inner.getPopupProps()" aria-label="Inner" />`,
    () => {
      const outer = useDialog({ defaultOpen: true })
      return { outer, inner: useDialog({ parent: outer, defaultOpen: true }) }
    },
  )
  expect([$$('[data-nested]'), $$('[data-nested-dialog-open]')]).toEqual([[$('aside')], [$('section')]])
  expect($('section').style.getPropertyValue('--nested-dialogs')).toBe('1')
})

describe('misuse', () => {
  const dialog = (popup, content = '') =>
    `<DialogRoot open><DialogPopup ${popup}>${content}</DialogPopup></DialogRoot>`

  test.each(['', 'aria-label=" "'])('a popup with no title and "%s" warns', async (popup) => {
    await render(dialog(popup))
    expect(takeWarnings()).toEqual([expect.stringMatching(/no accessible name.*<DialogTitle>/)])
  })

  test.each([
    ['aria-label="Name"', ''],
    ['aria-labelledby="own"', '<h1 id="own">Name</h1>'],
    ['', '<DialogTitle>Name</DialogTitle>'],
  ])('one with "%s" and "%s" does not', async (popup, content) => {
    await render(dialog(popup, content))
    expect(takeWarnings()).toEqual([])
  })

  test('`keep-mounted` on a popup in a viewport says where it goes', async () => {
    await render(
      '<DialogRoot open><DialogViewport><DialogPopup keep-mounted aria-label="A" /></DialogViewport></DialogRoot>',
    )
    expect(takeWarnings()).toEqual([expect.stringContaining('<DialogPopup> is in a viewport')])
  })

  test("another family's handle is refused", async () => {
    const showing = render('<DialogTrigger :handle />', () => ({ handle: useMenu() }))
    await expect(showing).rejects.toThrow(/`handle` of <DialogTrigger>.*useDialog/)
    takeWarnings()
  })
})

test("a root's template ref has the actions", async () => {
  const [root, onOpenChange] = [ref(), vi.fn()]
  await render(
    '<DialogRoot ref="root" default-open @open-change="onOpenChange"><DialogPopup aria-label="A" /></DialogRoot>',
    () => ({ root, onOpenChange }),
  )
  root.value.close()
  expect(onOpenChange).toHaveBeenCalledWith(false, expect.objectContaining({ reason: 'imperative-action' }))
})
