import { flushPromises } from '@vue/test-utils'
import { createToastManager, useComboboxFilter, useDialog, useMenu } from 'plinth-vue'
import de from 'plinth-vue/locales/de'
import pl from 'plinth-vue/locales/pl'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ref, shallowRef } from 'vue'
import { code, combobox, numberField, select, slider } from '../../test/helpers/controls.js'
import { errors, field } from '../../test/helpers/fields.js'
import { $, $$, click, fill, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const provided = (props, content) => `<ConfigProvider ${props}>${content}</ConfigProvider>`
const attributes = (selector, name) => $$(selector).map((element) => element.getAttribute(name))
const NUMBER = numberField(':default-value="1234.5"')

test('it renders no element', async () => {
  await render(`<main>${provided('locale="de"', '<p /><p />')}</main>`)
  expect([...$('main').children].map(({ localName }) => localName)).toEqual(['p', 'p'])
})

describe('`locale`', () => {
  test('reaches every part that writes a number, and follows a change', async () => {
    const locale = ref('de')
    const gauges = ['Meter', 'Progress'].map((name) => `<${name}Root :value="1.5" :format="{}" />`).join('')
    await render(provided(':locale', NUMBER + slider(':default-value="1.5" :format="{}"') + gauges), () => ({
      locale,
    }))
    const shown = () => [$('.it').value, ...attributes('[aria-valuetext]', 'aria-valuetext')]
    expect(shown()).toEqual(['1.234,5', '1,5', '1,5', '1,5'])
    locale.value = 'en'
    await flushPromises()
    expect(shown()).toEqual(['1,234.5', '1.5', '1.5', '1.5'])
  })

  test("gives way to a part's own", async () => {
    await render(provided('locale="de"', numberField(':default-value="1234.5" locale="en"')))
    expect($('.it').value).toBe('1,234.5')
  })

  test('decides which letters a search keeps apart', async () => {
    const Own = { template: '<p>{{ contains("Äpple", "a") }}</p>', setup: () => useComboboxFilter() }
    await render(provided('locale="sv"', `${combobox(`:items="['Äpple', 'Ápex']"`)}<Own />`), undefined, {
      components: { Own },
    })
    $('.it').focus()
    await fill('.it', 'a')
    expect([...$$('[role=option]'), $('p')].map(({ textContent }) => textContent)).toEqual(['Ápex', 'false'])
  })

  test('that is malformed is ignored, with a warning', async () => {
    await render(provided('locale="de"', provided('locale="en_US"', NUMBER)))
    expect($('.it').value).toBe('1.234,5')
    expect(takeWarnings()).toEqual([expect.stringMatching(/`locale` "en_US".*"de-DE"/)])
  })
})

describe('`messages`', () => {
  test('replace each word that is spoken, and follow a change', async () => {
    const messages = shallowRef(de)
    const content = `${NUMBER + slider(':default-value="[1, 2]"', 2) + code('', 2)}<ToastProvider><ToastViewport /></ToastProvider>`
    await render(provided(':messages', content), () => ({ messages }))
    const spoken = () =>
      ['aria-roledescription', 'aria-valuetext', 'aria-label'].flatMap((name) =>
        attributes(`[${name}]`, name),
      )
    expect(spoken()).toEqual([
      'Zahlenfeld',
      '1, Anfang des Bereichs',
      '2, Ende des Bereichs',
      'Verringern',
      'Erhöhen',
      'Zeichen 1 von 2',
      'Zeichen 2 von 2',
      'Benachrichtigungen',
    ])
    messages.value = undefined
    await flushPromises()
    expect(spoken()).toEqual([
      'Number field',
      '1 start range',
      '2 end range',
      'Decrease',
      'Increase',
      'character 1 of 2',
      'character 2 of 2',
      'Notifications',
    ])
  })

  test('of nested providers are merged key by key, and follow the outer one', async () => {
    const [locale, messages] = [ref('de'), shallowRef(de)]
    const inner = provided(`:messages="{ increment: 'Plus', decrement: undefined }"`, NUMBER)
    await render(provided(':locale :messages', inner), () => ({ locale, messages }))
    const shown = () => [$('.it').value, ...attributes('button', 'aria-label')]
    expect(shown()).toEqual(['1.234,5', 'Verringern', 'Plus'])
    locale.value = 'en'
    messages.value = pl
    await flushPromises()
    expect(shown()).toEqual(['1,234.5', 'Zmniejsz', 'Plus'])
  })

  test("give way to a part's own name", async () => {
    await render(
      provided(
        ':messages="de"',
        '<NumberFieldRoot><NumberFieldIncrement aria-label="Own" /></NumberFieldRoot>',
      ),
      () => ({ de }),
    )
    expect(attributes('button', 'aria-label')).toEqual(['Own'])
  })

  test('of the wrong type get a warning that names the key', async () => {
    await render(provided(`:messages="{ increment: () => 'Mehr', removed: 'Entfernt' }"`, NUMBER))
    expect(takeWarnings()).toEqual([
      expect.stringContaining('`messages.increment` must be a string'),
      expect.stringContaining('`messages.removed` must be a function'),
    ])
  })

  test('that are a whole module get a warning', async () => {
    const module = await import('plinth-vue/locales/de')
    await render(provided(':messages="module"', NUMBER), () => ({ module }))
    expect(takeWarnings()).toEqual([expect.stringContaining('default export')])
  })

  test.each([
    ['<Input required />', '', de.valueMissing],
    ['<Input type="email" />', 'a', de.invalidEmail],
    ['<Input type="url" />', 'a', de.invalidUrl],
    ['<Input pattern="b" />', 'a', de.patternMismatch],
    ['<Input type="number" min="1000.5" step="any" />', '1', 'Der Wert muss mindestens 1.000,5 sein.'],
    ['<Input type="number" step="2" />', '1', de.stepMismatch],
    [numberField(), 'abc', de.badInput],
    [
      numberField(`:max="0.5" allow-out-of-range :format="{ style: 'percent' }"`),
      '60',
      'Der Wert darf höchstens 50\u00a0% sein.',
    ],
  ])("replace the browser's error for %s", async (control, text, message) => {
    const messages = shallowRef(de)
    await render(
      provided('locale="de" :messages', `<Form>${field('a', '', control)}<button id="send" /></Form>`),
      () => ({ messages }),
    )
    await fill('input', text)
    await click('#send')
    expect(errors()).toEqual([message])
    messages.value = {}
    await flushPromises()
    expect(errors()).toEqual([$$('input').find(({ validity }) => !validity.valid).validationMessage])
  })

  test('leave an error that the app has set on the input', async () => {
    await render(provided(':messages="de"', `<Form>${field('a')}<button /></Form>`), () => ({ de }))
    $('input').setCustomValidity('Own')
    await click('button')
    expect(errors()).toEqual(['Own'])
  })
})

describe('`container`', () => {
  function addBox(id) {
    const box = document.body.appendChild(Object.assign(document.createElement('div'), { id }))
    onTestFinished(() => box.remove())
    return box
  }

  const anchored = (family, positioner = '') =>
    `<${family}Root default-open><${family}Trigger /><${family}Positioner id="positioner" ${positioner}><${family}Popup /></${family}Positioner></${family}Root>`

  test.each([
    ...['Menu', 'Popover', 'Tooltip', 'PreviewCard'].map((family) => [family, anchored(family)]),
    ['Select', select('default-open')],
    ['Combobox', combobox('default-open')],
    ...['Dialog', 'AlertDialog', 'Drawer'].map((family) => [
      family,
      `<${family}Root default-open><${family}Backdrop class="also" /><${family}Popup id="positioner" aria-label="It" /></${family}Root>`,
    ]),
    ['Toast', '<ToastProvider :toast-manager="toasts"><ToastViewport id="positioner" /></ToastProvider>'],
  ])('holds a %s, and follows a change', async (_, content) => {
    const [first, second] = [addBox('first'), addBox('second')]
    const container = shallowRef('#first')
    await render(provided(':container', content), () => ({ container, toasts: createToastManager() }))
    const parents = () => [...new Set($$('#positioner, .also').map(({ parentElement }) => parentElement))]
    expect(parents()).toEqual([first])
    container.value = second
    await flushPromises()
    expect(parents()).toEqual([second])
  })

  test('may be a template ref inside the provider', async () => {
    await render(provided(':container="box"', `${anchored('Menu')}<aside ref="box" />`), () => ({
      box: ref(),
    }))
    expect($('#positioner').parentElement).toBe($('aside'))
  })

  test("gives way to a part's own", async () => {
    const [, own] = [addBox('first'), addBox('own')]
    await render(provided('container="#first"', anchored('Menu', 'container="#own"')))
    expect($('#positioner').parentElement).toBe(own)
  })

  test('reaches a composable, and a part whose handle was made outside the provider', async () => {
    const box = addBox('first')
    let menu
    const Own = { template: '<button v-bind="getTriggerProps()" />', setup: () => (menu = useMenu()) }
    const content = '<Own /><DialogRoot :handle><DialogPopup id="dialog" aria-label="It" /></DialogRoot>'
    await render(
      provided('container="#first"', content),
      () => ({ handle: useDialog({ defaultOpen: true }) }),
      { components: { Own } },
    )
    expect([menu.container.value, $('#dialog').parentElement]).toEqual([box, box])
  })

  test('that matches nothing leaves popups in the body, with a warning', async () => {
    await render(provided('container="#missing"', anchored('Menu')))
    expect($('#positioner').parentElement).toBe(document.body)
    expect(new Set(takeWarnings())).toEqual(
      new Set([expect.stringContaining('`container` "#missing" matches no element')]),
    )
  })
})
