import { expect, test, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { $, click, parts, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const Card = {
  components: parts,
  props: { as: null, asChild: Boolean },
  template: '<Primitive :as :as-child class="card"><slot /></Primitive>',
}

test('it adds nothing of its own', async () => {
  expect((await render('<Primitive>Text</Primitive>')).html()).toBe('<div>Text</div>')
})

test('`as="template"`, a habit from Reka UI, gets a warning that names `as-child`', async () => {
  await render('<Primitive as="template"><p /></Primitive>')
  expect(takeWarnings()).toEqual([expect.stringContaining('Write `as-child`')])
})

test("a component that is built on it can be a trigger, and render its user's element", async () => {
  const clicked = vi.fn()
  await render(
    '<CollapsibleRoot><CollapsibleTrigger as-child><Card as-child><button class="own" @click="clicked" /></Card></CollapsibleTrigger></CollapsibleRoot>',
    () => ({ clicked }),
    { components: { Card } },
  )
  await click('button')
  expect([[...$('button').classList].sort(), $('button').ariaExpanded]).toEqual([['card', 'own'], 'true'])
  expect(clicked).toHaveBeenCalledOnce()
})

test.each(['img', 'input', 'hr'])('as <%s>, it hydrates although its wrapper passes a slot', async (tag) => {
  const Wrapper = { ...Card, template: '<Primitive :as><slot>Default</slot></Primitive>' }
  const create = () => createSSRApp({ components: { Wrapper }, template: `<Wrapper as="${tag}" />` })
  const host = new DOMParser().parseFromString(await renderToString(create()), 'text/html').body
  create().mount(host)
  expect([host.firstChild.localName, host.firstChild.childNodes.length]).toEqual([tag, 0])
})
