import { expect, test, vi } from 'vitest'
import { errors, field } from '../../test/helpers/fields.js'
import { $$, click, fill, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

/** Submits a form in which each field's value is its position. */
async function valuesFor(names, form = 'nested') {
  const submitted = vi.fn()
  await render(
    `<Form ${form} @form-submit="submitted">
      <FieldRoot v-for="(name, index) in names" :name><Input :default-value="String(index)" /></FieldRoot><button /></Form>`,
    () => ({ names, submitted }),
  )
  await click('button')
  return submitted.mock.lastCall[0]
}

test.each([
  [['a.b.c', 'a.d', 'e'], { a: { b: { c: '0' }, d: '1' }, e: '2' }],
  [['a[1].b', 'a[0].b', 'a[0].c'], { a: [{ b: '1', c: '2' }, { b: '0' }] }],
  [['a[0][1]', 'a[0][0]', 'a[1][0]'], { a: [['1', '0'], ['2']] }],
  [['a[10]', 'a[9]', 'a[2]'], { a: ['2', '1', '0'] }],
  [['a[4294967294]', 'a[99999999999999999999]'], { a: ['0', '1'] }],
  [['a.1.b', 'a.0.b'], { a: [{ b: '1' }, { b: '0' }] }],
  [['prices.1042', 'prices.7'], { prices: { 1042: '0', 7: '1' } }],
  [['a[b]', 'a[example.org]'], { a: { b: '0', 'example.org': '1' } }],
  [['a[0]', 'a.length', 'a[-1]'], { a: { 0: '0', length: '1', '-1': '2' } }],
  [['a.b', 'a.b', 'c[]'], { a: { b: ['0', '1'] }, c: ['2'] }],
  [['0', '1'], { 0: '0', 1: '1' }],
])('the names %j give %j', async (names, expected) => {
  expect(await valuesFor(names)).toStrictEqual(expected)
})

test('without `nested`, names stay flat', async () => {
  expect(await valuesFor(['a.b', 'c[0]'], '')).toEqual({ 'a.b': '0', 'c[0]': '1' })
})

test('no name reaches a prototype', async () => {
  const refused = ['__proto__', '__proto__.polluted', 'a[__proto__].polluted']
  const values = await valuesFor([...refused, 'constructor.prototype.polluted', 'b.toString.polluted'])
  expect(JSON.stringify(values)).toBe(
    '{"constructor":{"prototype":{"polluted":"3"}},"b":{"toString":{"polluted":"4"}}}',
  )
  expect([{}.polluted, {}.toString.polluted, Object.getPrototypeOf(values)]).toEqual([
    undefined,
    undefined,
    Object.prototype,
  ])
  expect(takeWarnings()).toEqual(refused.map((name) => expect.stringContaining(`"${name}" out`)))
})

test.each([
  [['a', 'a.b'], { a: '0' }],
  [['a.b', 'a'], { a: { b: '0' } }],
  [['a[0]', 'a.0'], { a: ['0'] }],
  [['a', 'b[].c'], { a: '0' }],
])('of the names %j, the second is left out with one warning', async (names, expected) => {
  expect(await valuesFor(names)).toEqual(expected)
  await click('button')
  expect(takeWarnings()).toEqual([expect.stringContaining(`<Form> leaves the field "${names[1]}" out`)])
})

test('`validate` gets nested values, and runs again only for a branch that it has read', async () => {
  const validate = vi.fn(async (_, { a }) => a.rows[0] !== 'x' && 'Wrong')
  await render(
    `<Form nested>${field('a.rows[0]') + field('b.c') + field('d', ':validate')}<button /></Form>`,
    () => ({ validate }),
  )
  await click('button')
  await fill($$('input')[1], 'x')
  expect([errors(), validate.mock.calls.length]).toEqual([['Wrong'], 1])
  await fill($$('input')[0], 'x')
  expect(errors()).toEqual([])
})

test("`errors` go by a field's whole name", async () => {
  await render(`<Form nested :errors="{ 'a[0].b': 'Taken' }">${field('a[0].b')}</Form>`)
  expect(errors()).toEqual(['Taken'])
})
