import { expect, test } from 'vitest'
import { PlinthResolver } from './resolver.js'

test('it resolves parts, under a prefix if given, and nothing else', () => {
  const resolve = (options) =>
    ['MenuRoot', 'PMenuRoot', 'Menu', 'useMenu', 'PButton'].map(
      (tag) => PlinthResolver(options).resolve(tag)?.name,
    )
  expect(resolve()).toEqual(['MenuRoot', undefined, undefined, undefined, undefined])
  expect(resolve({ prefix: 'P' })).toEqual([undefined, 'MenuRoot', undefined, undefined, 'Button'])
})
