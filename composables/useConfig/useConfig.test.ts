import { flushPromises } from '@vue/test-utils'
import { createPlinth, useConfig } from 'plinth-vue'
import de from 'plinth-vue/locales/de'
import { expect, test } from 'vitest'
import { createSSRApp, proxyRefs, ref } from 'vue'
import { createI18n } from 'vue-i18n'
import { renderToString } from 'vue/server-renderer'
import { numberField } from '../../test/helpers/controls.js'
import { $, parts, render } from '../../test/helpers/render.js'

async function configIn(template, plugins) {
  let config
  const Probe = { render: () => null, setup: () => void (config = proxyRefs(useConfig())) }
  await render(template, undefined, { components: { Probe }, plugins })
  return config
}

test('without a provider, nothing is set', async () => {
  expect({ ...(await configIn('<Probe />')) }).toEqual({ messages: {} })
})

test('a provider overrides the plugin, and a later plugin an earlier one, key by key', async () => {
  const nonce = ref('one')
  const config = await configIn(
    `<ConfigProvider :locale="null" :messages="{ increment: 'c' }"><Probe /></ConfigProvider>`,
    [
      createPlinth({
        locale: 'de',
        container: '#a',
        messages: { increment: 'a', decrement: 'a', notifications: 'a' },
      }),
      createPlinth({ locale: () => 'fr', nonce, messages: { increment: 'b', decrement: 'b' } }),
    ],
  )
  nonce.value = 'two'
  expect({ ...config }).toEqual({
    locale: 'fr',
    container: '#a',
    nonce: 'two',
    messages: { increment: 'c', decrement: 'b', notifications: 'a' },
  })
})

test('the plugin follows the locale and the translations of vue-i18n', async () => {
  const i18n = createI18n({
    legacy: false,
    locale: 'en',
    messages: { en: { more: 'More' }, de: { more: 'Mehr' } },
  })
  const { locale, t } = i18n.global
  const plinth = createPlinth({
    locale,
    messages: () => ({ ...(locale.value === 'de' && de), increment: t('more') }),
  })
  await render(numberField(':default-value="1.5"'), undefined, { plugins: [i18n, plinth] })
  const shown = () => [$('.it').value, $('#less').ariaLabel, $('#more').ariaLabel]
  expect(shown()).toEqual(['1.5', 'Decrease', 'More'])
  locale.value = 'de'
  await flushPromises()
  expect(shown()).toEqual(['1,5', 'Verringern', 'Mehr'])
})

test('requests on a server each keep their own language', async () => {
  const Late = {
    components: parts,
    template: numberField(':default-value="1.5"'),
    setup: () => flushPromises().then(() => ({})),
  }
  const pages = await Promise.all(
    ['de', 'en'].map((locale) => renderToString(createSSRApp(Late).use(createPlinth({ locale })))),
  )
  expect(pages.map((html) => html.match(/value="(.*?)"/)[1])).toEqual(['1,5', '1.5'])
})
