export interface Folder {
  /** What the browser gives for a folder in place of a file. It has a name, but cannot be read. */
  file: File
  entry: FileSystemDirectoryEntry
}

export const hasFiles = (transfer: DataTransfer | null) => !!transfer?.types.includes('Files')

/** What was dropped or pasted. Call it during the event, because the browser empties the transfer afterwards. */
export function readTransfer(transfer: DataTransfer) {
  const files: File[] = []
  const folders: Folder[] = []
  for (const item of transfer.items) {
    const entry = item.webkitGetAsEntry?.()
    const file = item.getAsFile()
    if (entry?.isDirectory)
      folders.push({ file: file ?? new File([], entry.name), entry: entry as FileSystemDirectoryEntry })
    else if (file) files.push(file)
  }
  return { files, folders }
}

async function entriesOf(folder: FileSystemDirectoryEntry) {
  const reader = folder.createReader()
  const entries: FileSystemEntry[] = []
  // Chromium gives at most 100 entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    )
    if (!batch.length) return entries.sort((a, b) => a.name.localeCompare(b.name))
    entries.push(...batch)
  }
}

/** All the files at or below an entry. Each has its path in `webkitRelativePath`, as it would from a chooser. */
export async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isDirectory)
    return (await Promise.all((await entriesOf(entry as FileSystemDirectoryEntry)).map(filesIn))).flat()
  const file = await new Promise<File>((resolve, reject) =>
    (entry as FileSystemFileEntry).file(resolve, reject),
  )
  return [Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) })]
}
