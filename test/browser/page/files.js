// Files travel between a test and the page as their names.
File.prototype.toJSON = function () {
  return this.name
}

const TYPES = { png: 'image/png', pdf: 'application/pdf', txt: 'text/plain' }

/** The file's size is the number in its name, if there is one. */
export function createFile(name) {
  const content = 'x'.repeat(name.match(/\d+/)?.[0] ?? 1)
  return new File([content], name, { type: TYPES[name.split('.').at(-1).toLowerCase()], lastModified: 1 })
}

const known = new Map()
const fileNamed = (name) => known.get(name) ?? known.set(name, createFile(name)).get(name)

/** Gives the same `File` for a name each time. */
export const filesNamed = (names) => names?.map((name) => fileNamed(name.name ?? name))

export function transferOf(files) {
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  return transfer
}

/** Firefox ignores the `clipboardData` that a script gives to an event's constructor. */
export function paste(target, transfer) {
  const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true })
  return target.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value: transfer }))
}

export function pasteFileFor({ key, target }) {
  if (/^[a-z]$/.test(key)) paste(target, transferOf(filesNamed([key])))
}
