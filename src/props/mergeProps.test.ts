import fc from 'fast-check'
import { combineHooksSlotProps, mergeProps, useForkRef } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { $, render } from '../../test/helpers/render.js'

const SEED = { seed: 2026 }

describe('mergeProps', () => {
  test('the last defined value wins, and no input is changed', () => {
    const set = fc.dictionary(
      fc.constantFrom('id', 'title', 'once'),
      fc.constantFrom(undefined, null, false, 0, 'a', 'b'),
    )
    fc.assert(
      fc.property(fc.array(set), (sets) => {
        const merged = mergeProps(...sets.map((each) => Object.freeze(each)))
        for (const key of ['id', 'title', 'once'])
          expect(merged[key]).toBe(sets.findLast((each) => each[key] !== undefined)?.[key])
      }),
      SEED,
    )
  })

  test('listeners run rightmost first until one vetoes, however they are grouped', () => {
    const veto = fc.constantFrom('none', 'none', 'preventDefault', 'flag', 'method')
    fc.assert(
      fc.property(fc.array(veto, { minLength: 1 }), fc.nat(), fc.boolean(), (vetoes, cut, asArray) => {
        const calls = []
        const listeners = vetoes.map((kind, index) => (event, extra) => {
          calls.push([index, extra])
          if (kind === 'preventDefault') event.preventDefault()
          if (kind === 'flag') event.defaultMuiPrevented = true
          if (kind === 'method') event.preventBaseUIHandler()
        })
        const group = (some) =>
          asArray ? { onClick: some } : mergeProps(...some.map((onClick) => ({ onClick })))
        const at = cut % listeners.length
        mergeProps(group(listeners.slice(0, at)), group(listeners.slice(at))).onClick(
          new Event('click', { cancelable: true }),
          'extra',
        )

        const last = Math.max(
          0,
          vetoes.findLastIndex((kind) => kind === 'flag' || kind === 'method'),
        )
        expect(calls).toEqual(
          vetoes
            .map((_, index) => [index, 'extra'])
            .slice(last)
            .reverse(),
        )
      }),
      SEED,
    )
  })

  test('class and style join in every form', () => {
    expect(
      mergeProps(
        { class: 'a', style: 'color: red; top: 0' },
        null,
        { class: ['b', { c: true, d: false }], style: [{ color: 'blue' }, { '--x': 1 }] },
        { className: 'e', style: undefined },
      ),
    ).toEqual({ class: 'a b c e', style: { color: 'blue', top: '0', '--x': 1 } })
  })

  test("a component event's own data is left as it is", () => {
    const data = {}
    const first = vi.fn()
    mergeProps({ 'onUpdate:value': first }, { 'onUpdate:value': () => {} })['onUpdate:value'](data)
    expect(first).toHaveBeenCalledWith(data)
    expect(data).toEqual({})
  })

  test('a rejection in any listener is passed on', async () => {
    const { onClick } = mergeProps(
      { onClick: () => Promise.reject(new Error('late')) },
      { onClick: () => {} },
    )
    await expect(onClick(new Event('click'))).rejects.toThrow('late')
  })

  test('all refs get the element', async () => {
    const [a, b] = [ref(), vi.fn()]
    await render('<p v-bind="props" />', () => ({ props: mergeProps({ ref: a }, { ref: b }) }))
    expect([a.value, b.mock.lastCall[0]]).toEqual([$('p'), $('p')])
  })
})

test('useForkRef unwraps components, even behind a comment, and clears on unmount', async () => {
  const [a, b] = [ref(), vi.fn()]
  const components = { Child: { template: '<!-- note --><p />' } }
  const wrapper = await render('<Child :ref="fork" />', () => ({ fork: useForkRef(a, null, b) }), {
    components,
  })
  expect(a.value).toBe($('p'))
  wrapper.unmount()
  expect([a.value, b.mock.lastCall[0]]).toEqual([null, null])
})

test.each([
  ['merge what they are given', (own) => (external) => mergeProps(own, external)],
  ['ignore it', (own) => () => own],
  [
    'call it by hand',
    (own) => (external) => ({
      ...mergeProps(own, { ...external, onClick: undefined }),
      onClick: (event) => (external.onClick?.(event), own.onClick(event)),
    }),
  ],
])('combineHooksSlotProps joins resolvers that %s', (_, make) => {
  const calls = []
  const set = (name) => ({ [name]: true, class: name, onClick: () => calls.push(name) })
  const props = combineHooksSlotProps(make(set('first')), make(set('second')))(set('external'))
  props.onClick(new Event('click'))
  expect(props).toMatchObject({ first: true, second: true, external: true, class: 'second first external' })
  expect(calls).toEqual(['external', 'first', 'second'])
})
