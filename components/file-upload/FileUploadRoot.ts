import { provide, toRef } from 'vue'
import { fileInputProps } from '../../composables/useFileUpload/fileInputProps.js'
import { UploadModel } from '../../composables/useFileUpload/UploadModel.js'
import { uploadProps } from '../../composables/useFileUpload/uploadProps.js'
import { uploadActions } from '../../composables/useFileUpload/useFileUpload.js'
import type {
  FileUploadActions,
  FileUploadEvents,
  FileUploadFunctions,
  FileUploadOptions,
} from '../../composables/useFileUpload/useFileUpload.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { Part } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { editableDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { withInput } from '../form/innerInput.js'
import type { HasInput } from '../form/parts.types.js'
import { stateOf, UPLOAD, type FileUploadState } from './context.js'

export interface FileUploadRootProps
  extends
    FileUploadOptions,
    FileUploadFunctions,
    FileUploadEvents,
    ValueModelProps<readonly File[] | null, File[]> {}

/**
 * The container of the dropzone, the trigger and the list. It holds the files, takes pasted ones, and renders the file
 * input that submits them. The template ref exposes `input`, `open()`, `add(files)` and `remove(file)`.
 * @attributes data-dragging data-rejected data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const FileUploadRoot = definePart<FileUploadRootProps, FileUploadState>({
  name: 'FileUploadRoot',
  tag: 'div',
  isContainer: true,
  props: {
    ...editableDeclarations,
    ...valueDeclarations,
    accept: String,
    multiple: BOOLEAN,
    maxFiles: Number,
    maxFileSize: Number,
    directory: BOOLEAN,
    capture: String,
    validateFile: Function,
    id: String,
  },
  emits: [...VALUE_EVENTS, 'fileReject'],
  setup(props, { emit, expose }) {
    const upload = new UploadModel(...withPlainModel(props, emit, 'value'), useSurroundings())
    provide(UPLOAD, upload)
    expose({ input: toRef(() => upload.control.inputs[0]), ...uploadActions(upload) })
    return {
      state: liveState(() => stateOf(upload)),
      props: (external) => uploadProps(upload, external),
      place: withInput(() => fileInputProps(upload)),
    }
  },
}) as Part<FileUploadRootProps, FileUploadState, 'div', HasInput & FileUploadActions>
