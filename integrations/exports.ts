import * as plinth from '../index.js'

export const PACKAGE = 'plinth-vue'

const entries = Object.entries(plinth)
const components = entries.filter(([, value]) => 'setup' in value)
const parts = new Set(entries.flatMap(([, value]) => ('Root' in value ? Object.values(value) : [])))

export const familyNames = entries.filter(([, value]) => 'Root' in value).map(([name]) => name)

export const componentNames = components.map(([name]) => name)

/** Components that are in no family's namespace, and so have a name as common as `Form` or `Input`. */
export const standaloneNames = components.filter(([, value]) => !parts.has(value)).map(([name]) => name)

export const composableNames = entries.map(([name]) => name).filter((name) => name.startsWith('use'))
