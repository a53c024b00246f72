import { vi } from 'vitest'

/** Loads a build from `vue/dist`, and runs `load`, whose modules then import that build as `vue`. Returns both. */
export async function importWithVue(build, load) {
  // A browser build announces development mode as it loads.
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  const vue = await import(/* @vite-ignore */ `vue/dist/${build}`)
  info.mockRestore()
  vi.resetModules()
  vi.doMock('vue', () => vue)
  try {
    return [vue, await load()]
  } finally {
    vi.doUnmock('vue')
    vi.resetModules()
  }
}
