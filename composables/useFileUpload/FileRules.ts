import { findConfig } from '../../src/config/findConfig.js'
import { isPromise } from '../../src/isPromise.js'
import { warn } from '../../src/warn.js'
import { matchesAccept } from './matchesAccept.js'
import type { FileRejection, FileUploadFunctions, FileUploadOptions } from './useFileUpload.types.js'

export type AnyUploadOptions = FileUploadOptions & FileUploadFunctions

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte']

/** Writes a limit such as `5 * 1024 * 1024` as "5 MB", as its author meant it. */
function writeSize(bytes: number, locale: string | undefined) {
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000
  const power = Math.max(
    UNITS.findLastIndex((_, index) => bytes >= base ** index),
    0,
  )
  const format = { style: 'unit', unit: UNITS[power], unitDisplay: power ? 'short' : 'long' } as const
  return (bytes / base ** power).toLocaleString(locale, { ...format, maximumFractionDigits: 1 })
}

/** A browser makes a new `File` each time that the user picks the same file. */
const identityOf = ({ webkitRelativePath, name, size, lastModified }: File) =>
  `${size} ${lastModified} ${webkitRelativePath || name}`

/** Decides which files may join the list, and says why the others may not. */
export class FileRules {
  private readonly config = findConfig()

  constructor(private readonly options: AnyUploadOptions) {}

  get isMultiple() {
    return !!(this.options.multiple || this.options.directory)
  }

  /** Sorts `offered` into files that join `files` and rejections. A file that is in the list already is neither. */
  judge(offered: readonly File[], files: readonly File[]) {
    const kept = this.isMultiple ? files : []
    const known = new Set(kept.map(identityOf))
    const accepted: File[] = []
    const rejections: FileRejection[] = []
    for (const file of offered) {
      if (known.has(identityOf(file))) continue
      known.add(identityOf(file))
      const rejection = this.rejectionOf(file, kept.length + accepted.length)
      if (rejection) rejections.push(rejection)
      else accepted.push(file)
    }
    return { accepted, rejections, files: accepted.length ? [...kept, ...accepted] : files }
  }

  rejectFolder(file: File): FileRejection {
    const message = this.config?.messages.folderRefused?.(file.name) ?? `${file.name} is a folder.`
    return { file, reason: 'type', message }
  }

  rejectUnreadable(file: File): FileRejection {
    const message = this.config?.messages.fileUnreadable?.(file.name) ?? `${file.name} could not be read.`
    return { file, reason: 'invalid', message }
  }

  private rejectionOf(file: File, count: number): FileRejection | undefined {
    const { accept, maxFileSize = Infinity, maxFiles = Infinity, validateFile } = this.options
    const { name } = file
    const messages = this.config?.messages
    if (!matchesAccept(file, accept)) {
      const message = messages?.fileTypeRefused?.(name) ?? `${name} is not of an accepted type.`
      return { file, reason: 'type', message }
    }
    if (file.size > maxFileSize) {
      const limit = writeSize(maxFileSize, this.config?.locale)
      const message = messages?.fileTooLarge?.(name, limit) ?? `${name} is larger than ${limit}.`
      return { file, reason: 'size', message }
    }
    const error = validateFile?.(file)
    if (process.env.NODE_ENV !== 'production' && isPromise(error))
      warn(
        'The `validateFile` of <FileUploadRoot> must answer at once. Put a slow check in the `validate` of its field.',
      )
    if (typeof error === 'string' && error)
      return { file, reason: 'invalid', message: error.includes(name) ? error : `${name}: ${error}` }
    const max = Math.min(maxFiles, this.isMultiple ? Infinity : 1)
    if (count < max) return undefined
    const message =
      messages?.tooManyFiles?.(name, max) ?? `${name} is one file too many. The limit is ${max}.`
    return { file, reason: 'count', message }
  }
}
