import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { avatar } from '../helpers/layouts.js'
import * as user from './harness/user.js'

const ENGINE = { tags: ['engine'] }
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle r="20" /></svg>'

let server
/** The requests that wait for an answer, by path. */
let waiting
let round = 0
beforeEach(() => {
  waiting = new Map()
  round++
})
beforeAll(async () => {
  server = createServer((request, response) =>
    waiting.set(request.url.split('?')[0].slice(1), { request, response }),
  ).listen(0, '127.0.0.1')
  await once(server, 'listening')
})
afterAll(() => {
  server.closeAllConnections()
  server.close()
})

const addressOf = (name) => `http://127.0.0.1:${server.address().port}/${name}?${round}`
async function answer(name, status = 200) {
  await expect.poll(() => waiting.has(name)).toBe(true)
  const { request, response } = waiting.get(name)
  response
    .writeHead(status, { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'max-age=600' })
    .end(status === 200 ? PICTURE : '')
  return request
}
const start = (markup) =>
  user.mount(markup, ({ src }) => ({ src: ref(src), count: ref(1) }), { src: addressOf('a') })
const LOGGED = ':src @loading-status-change="log.push($event)"'

test('the fallback shows until the image has loaded, and never for one in the cache', ENGINE, async () => {
  await start(
    `<template v-for="n in count" :key="n">${avatar(':src referrerpolicy="no-referrer"', '@vue:mounted="log.push(n)"')}</template>`,
  )
  await user.expectShown('C')
  expect((await answer('a')).headers.referer).toBeUndefined()
  await user.expectShown('#image')
  await user.expectGone('C')
  await user.set({ count: 2 })
  expect(
    await user.run(() => [
      all('img').length,
      all('[data-starting-style]').length,
      all('#avatar')[1].textContent,
    ]),
  ).toEqual([2, 0, ''])
})

test.each(['', 'keep-mounted'])(
  'with "%s", the last source wins, and one that fails leaves the fallback',
  async (mode) => {
    await start(avatar(`${LOGGED} ${mode}`))
    await expect.poll(() => waiting.has('a')).toBe(true)
    await user.set({ src: addressOf('b') })
    await answer('b', 404)
    await answer('a')
    await user.expectLog('loading', 'error')
    await user.expectShown('C')
    await user.set({ src: addressOf('c') })
    await answer('c')
    await user.expectLog('loading', 'error', 'loading', 'loaded')
    await user.expectGone('C')
  },
)

test('a lazy image that is kept mounted waits to be seen', ENGINE, async () => {
  await start(`<div style="height: 20000px" />${avatar(`${LOGGED} keep-mounted loading="lazy"`)}`)
  await user.expectLog('loading')
  await user.expectAttribute('#image', 'aria-hidden').toBe('true')
  expect(waiting.size).toBe(0)
  await user.run(() => find('#avatar').scrollIntoView())
  await answer('a')
  await user.expectLog('loading', 'loaded')
  await user.expectAttribute('#image', 'aria-hidden').toBeNull()
})

test('the fallback waits for its delay', async () => {
  await user.clock.stop()
  await start(avatar(':src', ':delay="300"'))
  await user.expectStill(() => user.expectGone('C'), 290)
  await user.clock.advance(20)
  await user.expectShown('C')
})
