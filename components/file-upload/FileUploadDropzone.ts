import { dropzoneProps } from '../../composables/useFileUpload/dropzoneProps.js'
import type { DropzoneOptions } from '../../composables/useFileUpload/useFileUpload.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { stateOf, UPLOAD, type FileUploadState } from './context.js'

export type FileUploadDropzoneProps = DropzoneOptions

/**
 * The area on which files are dropped. A click on it opens the chooser. If there is no trigger, it is a button.
 * @attributes data-dragging data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const FileUploadDropzone = definePart<FileUploadDropzoneProps, FileUploadState>({
  name: 'FileUploadDropzone',
  tag: 'div',
  isContainer: true,
  props: { openOnClick: BOOLEAN },
  setup(props) {
    const upload = injectOwner(UPLOAD, 'FileUploadDropzone', 'FileUploadRoot')
    return plainView(
      () => stateOf(upload),
      (external, tag) => dropzoneProps(upload, props, external, tag),
    )
  },
})
