import { watchEffect } from 'vue'
import { warn } from '../../src/warn.js'
import type { FileUploadOptions } from './useFileUpload.types.js'

export function warnOfMisuse(options: FileUploadOptions) {
  watchEffect(() => {
    const { value, maxFiles = 1, multiple, directory } = options
    if (value && !(Array.isArray(value) && value.every((file) => typeof file?.arrayBuffer === 'function')))
      warn(
        'The value of <FileUploadRoot> must be an array of `File`s, also without `multiple`. ' +
          'List the files that a server has already beside it.',
      )
    if (maxFiles > 1 && !multiple && !directory)
      warn('<FileUploadRoot> has `max-files`, but takes only one file. Add `multiple`.')
  })
}
