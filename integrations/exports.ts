import * as plinth from '../index.js'

export const PACKAGE = 'plinth-vue'

const entries = Object.entries(plinth)

export const componentNames = entries.filter(([, value]) => 'setup' in value).map(([name]) => name)

export const composableNames = entries.map(([name]) => name).filter((name) => name.startsWith('use'))
