declare module 'virtual:manual' {
  export const groups: import('./manual.types').PageGroup[]
  /** A loader for each page, by route. */
  export const pages: Record<string, () => Promise<{ default: import('./manual.types').Page }>>
}

declare module 'virtual:manual/sections' {
  const sections: import('./manual.types').Section[]
  export default sections
}
