// @vitest-environment node
import { describe, expect, test } from 'vitest'
import { sizeOf } from '../bench/bundle.js'
import { libraries } from '../bench/libraries.js'

const { menu, card } = libraries.plinth.sizes

const OPTIONAL = /viewport|pointArrow|useBareTriggers|sharedOptions|vaporRefs/

describe.each([
  {
    name: 'menu',
    exports: menu,
    budget: 21,
    ceiling: 27.9,
    strangers:
      /useContextMenu|useMenubar|useMenuFilter|usePreviewCard|useList\/|Submenus|itemData|indexItems/,
  },
  { name: 'card', exports: card, budget: 16, ceiling: 20.1, strangers: /useMenu|collection/ },
])("the $name's parts", ({ exports, budget, ceiling, strangers }) => {
  test('bring Floating UI, and no other family or unused behaviour', async () => {
    const { included } = await sizeOf(...exports)
    expect(included.filter((id) => strangers.test(id) || OPTIONAL.test(id))).toEqual([])
    expect(included.some((id) => id.includes('@floating-ui'))).toBe(true)
  })

  // Both are over budget, as docs/performance.md says. Once one is not, this fails, and the ceiling can go.
  test.fails(`stay within their budget of ${budget} kB`, async () => {
    expect((await sizeOf(...exports)).kB).toBeLessThanOrEqual(budget)
  })

  test(`grow no further than ${ceiling} kB`, async () => {
    expect((await sizeOf(...exports)).kB).toBeLessThanOrEqual(ceiling)
  })
})

test.each(['mergeProps', 'useList', 'useRender', 'SwitchUnstyled', 'Button'])(
  '%s brings no Floating UI',
  async (name) => {
    expect((await sizeOf(name)).included.filter((id) => id.includes('@floating-ui'))).toEqual([])
  },
)
