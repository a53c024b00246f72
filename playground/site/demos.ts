import type { Component } from 'vue'
import type { SourceFile } from '../manual.types'

export interface Demo {
  component: Component
  files: SourceFile[]
}

const components = import.meta.glob<Component>('../demos/*/*.vue', { import: 'default' })
const sources = import.meta.glob<SourceFile[]>('../demos/*/*.vue', { import: 'default', query: '?source' })

async function loadDemo(path: string): Promise<[string, Demo]> {
  const file = `../demos/${path}`
  if (!components[file])
    throw new Error(`The manual shows the demo ${path}, which is not in playground/demos.`)
  const [component, files] = await Promise.all([components[file](), sources[file]!()])
  return [path, { component, files }]
}

export const loadDemos = async (paths: string[]) => new Map(await Promise.all(paths.map(loadDemo)))
