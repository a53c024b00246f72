export { useFileUpload } from './useFileUpload.js'
export type {
  FileRejection,
  UseFileUploadParameters,
  UseFileUploadReturnValue,
  UseFileUploadRootSlotProps,
} from './useFileUpload.types.js'
