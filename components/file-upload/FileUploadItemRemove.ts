import { fileRemoveProps } from '../../composables/useFileUpload/uploadProps.js'
import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import type { PressedState } from '../picker/parts.types.js'
import { FILE_ITEM, UPLOAD } from './context.js'

export type FileUploadItemRemoveProps = PartButtonOptions

/**
 * The button inside an item that removes its file. It is named after the file.
 * @attributes data-disabled
 */
export const FileUploadItemRemove = definePart<FileUploadItemRemoveProps, PressedState, 'button'>({
  name: 'FileUploadItemRemove',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const item = injectOwner(FILE_ITEM, 'FileUploadItemRemove', 'FileUploadItem')
    const upload = injectOwner(UPLOAD, 'FileUploadItemRemove', 'FileUploadRoot')
    return plainView(
      () => ({ disabled: !!props.disabled || !upload.control.isEditable }),
      (external, tag) => fileRemoveProps(upload, item.file, props, external, tag),
    )
  },
})
