import { computed } from 'vue'
import { hiddenInputApi } from '../../src/form/hiddenInputApi.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { memberResolver, resolver, resolverWith, rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { dropzoneProps } from './dropzoneProps.js'
import { fileInputProps } from './fileInputProps.js'
import type { AnyUploadOptions } from './FileRules.js'
import { previewProps } from './previewProps.js'
import { UploadModel } from './UploadModel.js'
import { fileItemProps, fileRemoveProps, uploadProps, uploadTriggerProps } from './uploadProps.js'
import type {
  DropzoneOptions,
  FileItemOptions,
  FileUploadActions,
  UseFileUploadParameters,
  UseFileUploadReturnValue,
} from './useFileUpload.types.js'

/** A list of files that the user chooses, drops or pastes, for your own elements. */
export function useFileUpload(parameters: UseFileUploadParameters = {}): UseFileUploadReturnValue {
  const options = readParameters<AnyUploadOptions>(parameters as never, ['validateFile'])
  const upload = new UploadModel(options, emitTo(parameters), surroundingsOf(parameters, 'useFileUpload'))

  return {
    value: computed(() => upload.control.value),
    rejections: computed(() => upload.rejections.value),
    dragging: computed(() => upload.dragging),
    disabled: computed(() => upload.control.disabled),
    ...uploadActions(upload),
    ...rootSlot(parameters, (external) => uploadProps(upload, external)),
    ...hiddenInputApi(parameters, () => fileInputProps(upload)),
    getDropzoneProps: resolverWith<DropzoneOptions>(['openOnClick'], (own, external) =>
      dropzoneProps(upload, own, external),
    ),
    getTriggerProps: resolver((external) => uploadTriggerProps(upload, {}, external)),
    getItemProps: memberResolver((_: FileItemOptions, external) => fileItemProps(upload, external)),
    getItemPreviewProps: memberResolver(({ file }: FileItemOptions, external) =>
      previewProps(file, external),
    ),
    getItemRemoveProps: memberResolver(({ file }: FileItemOptions, external) =>
      fileRemoveProps(upload, file, {}, external),
    ),
  }
}

export const uploadActions = (upload: UploadModel): FileUploadActions => ({
  open: () => upload.open(),
  add: (files) => upload.add([...files], { reason: 'none' }),
  remove: (file) => upload.remove(file, { reason: 'none' }),
})
