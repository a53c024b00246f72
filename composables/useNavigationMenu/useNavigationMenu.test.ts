import { flushPromises } from '@vue/test-utils'
import { useNavigationMenu } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { navigation, navigationItem } from '../../test/helpers/layouts.js'
import { $, $$, click, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const shown = () => $$('.content:not([hidden])').map(({ id }) => id.slice('content-'.length))
const expanded = () => $$('[aria-expanded=true]').map(({ textContent }) => textContent)

test('it needs none of our components, and takes values that are falsy', async () => {
  const [value, log] = [ref(null), []]
  await render(
    `<nav v-bind="getRootProps()"><div v-bind="getListProps()"><button v-for="value in [0, '']" v-bind="getTriggerProps({ value })">{{ value }}</button></div>
      <div v-if="mounted" v-bind="getPositionerProps()"><div id="popup" v-bind="getPopupProps()"><div v-bind="getViewportProps()">
        <template v-for="value in [0, '']"><p v-if="isMounted(value)" v-bind="getContentProps({ value })">
          <a v-bind="getLinkProps({ closeOnClick: true, active: true })">In {{ value }}</a></p></template></div></div></div></nav>`,
    () => useNavigationMenu({ value, onValueChange: (value, { reason }) => log.push([value, reason]) }),
  )
  await click('button')
  expect([
    $('[aria-current=page]').textContent,
    $('button').getAttribute('aria-controls'),
    $('#popup').getAttribute('aria-labelledby'),
  ]).toEqual(['In 0', $('p').id, $('button').id])
  await click($$('button')[1])
  expect($$('a').map(({ textContent }) => textContent)).toEqual(['In '])
  await click('a')
  await expect.poll(() => $('#popup')).toBeNull()
  expect([log, value.value]).toEqual([
    [
      [0, 'trigger-press'],
      ['', 'trigger-press'],
      [null, 'link-press'],
    ],
    null,
  ])
})

test.each([
  ['value="One"', 'refuses'],
  [`default-value="One" @value-change="(_, { cancel }) => cancel()"`, 'cancels'],
])('with %s, its owner %s a move, and all stays', async (root) => {
  await render(navigation(root))
  await click($$('button')[1])
  expect([shown(), expanded()]).toEqual([['One'], ['One']])
})

test('a value that names no item opens nothing, until its item comes', async () => {
  const isThere = ref(false)
  await render(
    navigation('value="Two"', [
      navigationItem('One'),
      `<template v-if="isThere">${navigationItem('Two')}</template>`,
    ]),
    () => ({ isThere }),
  )
  expect([$('#popup'), expanded()]).toEqual([null, []])
  isThere.value = true
  await flushPromises()
  expect([shown(), expanded()]).toEqual([['Two'], ['Two']])
})

test('its template ref closes it, and ends an exit that is held', async () => {
  const [root, completed] = [ref(), vi.fn()]
  await render(
    navigation(
      'ref="root" default-value="One" @value-change="(_, details) => details.preventUnmountOnClose()" @open-change-complete="completed"',
    ),
    () => ({ root, completed }),
  )
  root.value.close()
  await flushPromises()
  expect([shown(), expanded()]).toEqual([['One'], []])
  root.value.unmount()
  await flushPromises()
  expect([$('#popup'), shown(), completed.mock.lastCall]).toEqual([null, [], [false]])
})

test.each([
  [navigation('default-value="One"', undefined, ''), 'Put a <NavigationMenuViewport>'],
  [navigation('', [navigationItem('One'), navigationItem('One')]), 'more than one item with the value "One"'],
])('misuse %# gets a warning that names the fix', async (template, message) => {
  await render(template)
  expect(takeWarnings()).toEqual([expect.stringContaining(message)])
})
