// A server whose day, zone or locale is not the browser's.
import { flushPromises } from '@vue/test-utils'
import { useCalendar } from 'plinth-vue'
import { afterEach, expect, test, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { calendar, datePicker } from './helpers/dates.js'
import { $, $$, parts, sent } from './helpers/render.js'

let app
afterEach(() => {
  app?.unmount()
  vi.useRealTimers()
})

/** Renders at one time, and returns a function that hydrates at another. */
async function serve(template, setup, serverTime = '2026-03-31T12:00Z') {
  const create = () => createSSRApp({ components: parts, template, setup })
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(serverTime) })
  const main = document.body.appendChild(document.createElement('main'))
  main.append(document.createRange().createContextualFragment(await renderToString(create())))
  return async (browserTime) => {
    vi.setSystemTime(new Date(browserTime))
    app = create()
    app.mount(main)
    await flushPromises()
  }
}

const COMPOSED = `<p>Before</p><div v-bind="getRootProps()"><table v-bind="getGridProps()"><tbody>
  <tr v-for="row in grids[0].rows"><td v-for="value in row" :key="value" v-bind="getCellProps({ value })" /></tr>
</tbody></table></div>`

test.each([
  ['parts', calendar()],
  ['a composable', COMPOSED, () => useCalendar()],
])(
  'a calendar of %s that was rendered months ago hydrates, and then goes to today',
  async (_, template, setup) => {
    const hydrate = await serve(template, setup)
    expect($('[role=grid]').getAttribute('aria-label')).toBe('March 2026')
    expect($$('[data-today], [aria-current]')).toEqual([])
    expect($$('[role=gridcell][tabindex="0"]')).toHaveLength(1)

    await hydrate('2026-08-02T12:00Z')
    expect($('[role=grid]').getAttribute('aria-label')).toBe('August 2026')
    expect($$('[data-today]').map((cell) => cell.dataset.value)).toEqual(['2026-08-02'])
    expect($$('[data-server-day], [data-allow-mismatch]')).toEqual([])
  },
)

test('`today` is marked in the HTML', async () => {
  await serve(calendar('today="2026-01-05"'))
  expect($('[aria-current=date]').getAttribute('aria-label')).toBe('Monday, January 5, 2026')
})

test.each([
  ['an input', '<DatePickerInput /><DatePickerTrigger />', 'input'],
  ['no input', '<DatePickerTrigger><DatePickerValue /></DatePickerTrigger>', 'button'],
])(
  'a picker with %s sends its value once, before and after hydration, and has one label target',
  async (_, control, tag) => {
    const picker = datePicker('default-value="2026-03-09" locale="de"', { control })
    const hydrate = await serve(
      `<form><FieldRoot name="it"><FieldLabel>Day</FieldLabel>${picker}</FieldRoot></form>`,
    )
    for (const step of [() => {}, () => hydrate('2026-04-01T12:00Z')]) {
      await step()
      expect(sent()).toEqual([['it', '2026-03-09']])
      expect(
        $$('[id]')
          .filter(({ id }) => id === $('label').htmlFor)
          .map(({ localName }) => localName),
      ).toEqual([tag])
    }
  },
)
