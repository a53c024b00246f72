// @module-tag shared
// @module-tag engine
import { describe, expect, test } from 'vitest'
import * as user from './harness/user.js'

const { clock, eventually, expectLog, expectStill, mount, run } = user

describe('expectStill', () => {
  const expectCalm = () => eventually(() => !window.isUpset).toBe(true)
  const upsetBetween = (from, to) =>
    run(
      (from, to) => {
        setTimeout(() => (window.isUpset = true), from)
        setTimeout(() => (window.isUpset = false), to)
      },
      from,
      to,
    )

  test('passes when the state holds for the period', async () => {
    await clock.stop()
    await upsetBetween(101, 200)
    await expectStill(expectCalm, 100)
  })

  test('fails on a lapse of a millisecond', async () => {
    await clock.stop()
    await upsetBetween(50, 51)
    await expect(expectStill(expectCalm, 100)).rejects.toThrow('expected false to be true')
  })

  test('fails on a lapse while the clock runs', async () => {
    await run(() => void setTimeout(() => (window.isUpset = true), 300))
    await expect(expectStill(expectCalm, 30_000)).rejects.toThrow('expected false to be true')
  })

  test.each([0, 1, 2])('fails when look %i alone is wrong', async (wrong) => {
    const check = () => eventually((wrong) => log.push('look') - 1 !== wrong, wrong).toBe(true)
    await expect(expectStill(check)).rejects.toThrow('expected false to be true')
  })
})

test('expectLog fails on an entry that comes after it first matched', async () => {
  await run(() => {
    const entries = []
    Object.defineProperty(window, 'log', { get: () => (entries.push('late'), entries.slice(1)) })
  })
  await expect(expectLog()).rejects.toThrow('late')
})

describe('the clock', () => {
  test('holds timers while it is stopped, and runs them in order as it goes on', async () => {
    await clock.stop()
    await run(() => {
      for (const ms of [30, 0, 10, 20]) setTimeout(() => log.push(ms), ms)
      clearTimeout(setTimeout(() => log.push('cleared'), 5))
    })
    await run(() => frames(5))
    await expectLog(0)
    await clock.advance(20)
    await expectLog(0, 10, 20)
    await clock.start()
    await expectLog(0, 10, 20, 30)
  })

  test('repeats an interval until it is cleared', async () => {
    await clock.stop()
    await run(() => {
      const id = setInterval(() => log.push('tick') === 3 && clearInterval(id), 10)
    })
    await clock.advance(100)
    await expectLog('tick', 'tick', 'tick')
  })

  test('gives the date, and stamps an input as it arrives', async () => {
    await run(() => addEventListener('keydown', (event) => log.push([event, Date.now()])))
    await clock.stop()
    await user.press('a')
    await clock.advance(5000)
    await user.press('b')
    const gaps = await run(() => [log[1][0].timeStamp - log[0][0].timeStamp, log[1][1] - log[0][1]])
    expect(gaps.map(Math.round)).toEqual([5000, 5000])
  })

  test('lets an event reach listeners that Vue added while it was stopped', async () => {
    await clock.stop()
    await mount(`<p @click="log.push('outer')"><button @click="log.push('inner')">Go</button></p>`)
    await user.click('Go')
    await expectLog('inner', 'outer')
  })
})
