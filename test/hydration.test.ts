import { flushPromises } from '@vue/test-utils'
import { useMenu, usePreviewCard } from 'plinth-vue'
import { expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { $ } from './helpers/render.js'

test.each([useMenu, usePreviewCard])(
  'the open popup of %o hydrates with no warning, and then shows',
  async (use) => {
    const App = {
      setup() {
        const { mounted, getTriggerProps, getPositionerProps, getPopupProps } = use({ defaultOpen: true })
        return () => [
          h('button', getTriggerProps()),
          mounted.value && h('div', getPositionerProps(), h('ul', getPopupProps())),
        ]
      },
    }
    const html = await renderToString(createSSRApp(App))
    const main = document.body.appendChild(document.createElement('main'))
    main.append(document.createRange().createContextualFragment(html))
    const popup = $('ul')

    const app = createSSRApp(App)
    onTestFinished(() => (app.unmount(), main.remove()))
    app.mount(main)
    await flushPromises()
    expect([$('ul'), popup.parentNode.style.opacity]).toEqual([popup, ''])
  },
)
