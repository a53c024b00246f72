import { uploadTriggerProps } from '../../composables/useFileUpload/uploadProps.js'
import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { stateOf, UPLOAD, type FileUploadState } from './context.js'

export type FileUploadTriggerProps = PartButtonOptions

/**
 * The button that opens the browser's chooser. In a field, it gets the description and the error.
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const FileUploadTrigger = definePart<FileUploadTriggerProps, FileUploadState, 'button'>({
  name: 'FileUploadTrigger',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const upload = injectOwner(UPLOAD, 'FileUploadTrigger', 'FileUploadRoot')
    return plainView(
      () => stateOf(upload),
      (external, tag) => uploadTriggerProps(upload, props, external, tag),
    )
  },
})
