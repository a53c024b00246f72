import type { Props } from '../types.js'

const FORWARDING: ProxyHandler<{ read(): Props }> = {
  // Vue looks for a `key` among a slot's props, whether or not the slot reads them.
  get: ({ read }, name: string) => (name === 'key' ? undefined : read()[name]),
  has: ({ read }, name) => name in read(),
  ownKeys: ({ read }) => Object.keys(read()),
  getOwnPropertyDescriptor: ({ read }, name) => Object.getOwnPropertyDescriptor(read(), name),
}

/** State that is computed only when it is read. Most slots read no state, and so do not re-render when it changes. */
export const liveState = <State>(read: () => State) => new Proxy({ read }, FORWARDING as object) as State
