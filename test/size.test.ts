// @vitest-environment node
import { expect, test } from 'vitest'
import { sizeOf } from '../bench/bundle.js'
import { libraries } from '../bench/libraries.js'

const { menu, card } = libraries.plinth.sizes

test.each([
  [
    'menu',
    menu,
    18,
    /useContextMenu|useMenubar|useMenuFilter|usePreviewCard|useList|Submenus|itemSource|@vueuse/,
  ],
  ['card', card, 14, /useMenu|navigation|@vueuse/],
])(
  "the %s's parts stay within their budget, and bring no other family",
  async (_, exports, budget, strangers) => {
    const { kB, included } = await sizeOf(...exports)
    expect(kB).toBeLessThanOrEqual(budget)
    expect(included.filter((id) => strangers.test(id))).toEqual([])
    expect(included.some((id) => id.includes('@floating-ui'))).toBe(true)
  },
)

test.each(['mergeProps', 'useList', 'useRender', 'SwitchUnstyled', 'Button'])(
  '%s brings no Floating UI',
  async (name) => {
    expect((await sizeOf(name)).included.filter((id) => id.includes('@floating-ui'))).toEqual([])
  },
)
