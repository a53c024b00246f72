import type { TreeMove } from 'plinth-vue'
import { ref } from 'vue'

export interface File {
  id: string
  label: string
  isFolder: boolean
  children?: File[]
}

/** Stands in for a server. A name that ends in a slash is a folder. */
const FOLDERS: Record<string, string[]> = {
  '': ['Documents/', 'Photos/', 'Shared/', 'notes.txt'],
  'Documents/': ['Taxes/', 'lease.pdf', 'recipes.md'],
  'Documents/Taxes/': ['2025.pdf', '2026.pdf'],
  'Photos/': ['beach.jpg', 'garden.jpg'],
  'Shared/': ['budget.csv'],
}

const list = (path: string): File[] =>
  FOLDERS[path]!.map((name) => ({
    id: path + name,
    label: name.replace('/', ''),
    isFolder: name.endsWith('/'),
  }))

const wait = (signal?: AbortSignal) =>
  new Promise((resolve, reject) => {
    setTimeout(resolve, 600)
    signal?.addEventListener('abort', () => reject(signal.reason))
  })

export function useFiles() {
  const files = ref(list(''))
  let hasFailedOnce = false

  async function load(folder: File, { signal }: { signal?: AbortSignal } = {}) {
    await wait(signal)
    // This folder fails the first time, to show how the user tries again.
    if (folder.id === 'Shared/' && !hasFailedOnce) {
      hasFailedOnce = true
      throw new Error('The server did not answer.')
    }
    folder.children ??= list(folder.id)
  }

  /** The array that holds a file, and the file's index in it. */
  function find(
    id: string,
    siblings = files.value,
  ): [File[], number] | undefined {
    const index = siblings.findIndex((file) => file.id === id)
    if (index >= 0) return [siblings, index]
    return siblings.map(({ children = [] }) => find(id, children)).find(Boolean)
  }

  function remove(id: string) {
    const [siblings, index] = find(id)!
    return siblings.splice(index, 1)
  }

  function move({ keys, target, position }: TreeMove<string>) {
    const moved = keys.flatMap(remove)
    const [siblings, index] = find(target)!
    const folder = siblings[index]!
    if (position === 'inside')
      (folder.children ??= list(folder.id)).push(...moved)
    else siblings.splice(position === 'after' ? index + 1 : index, 0, ...moved)
  }

  return { files, load, remove, move }
}
