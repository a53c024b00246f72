import type { InjectionKey } from 'vue'
import type { UploadModel } from '../../composables/useFileUpload/UploadModel.js'
import type { FileItemOptions, FileRejection } from '../../composables/useFileUpload/useFileUpload.types.js'
import type { EditableState } from '../../src/form/control.types.js'

export const UPLOAD: InjectionKey<UploadModel> = Symbol()
/** The props of the item around a part. */
export const FILE_ITEM: InjectionKey<FileItemOptions> = Symbol()

export interface FileUploadState extends EditableState {
  /** The files. */
  value: readonly File[]
  /** The files that were refused the last time, until the user adds or removes a file. */
  rejections: readonly FileRejection[]
  /** Whether files are being dragged over the dropzone. */
  dragging: boolean
}

export interface FileItemState {
  /** The item's file. */
  file: File
}

export const stateOf = ({ control, rejections, dragging }: UploadModel): FileUploadState => ({
  ...control.editableState,
  value: control.value,
  rejections: rejections.value,
  dragging,
})
