import { useMemoize } from '@vueuse/core'

/** The index is fetched and built when the search first opens, and then kept. */
export const loadSearch = useMemoize(async () => {
  const [{ createSearch }, { default: sections }] = await Promise.all([
    import('./search'),
    import('virtual:manual/sections'),
  ])
  return createSearch(sections)
})
