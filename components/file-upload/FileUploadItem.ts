import { provide } from 'vue'
import { fileItemProps } from '../../composables/useFileUpload/uploadProps.js'
import type { FileItemOptions } from '../../composables/useFileUpload/useFileUpload.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { definePart } from '../../src/render/definePart.js'
import { warn } from '../../src/warn.js'
import { FILE_ITEM, UPLOAD, type FileItemState } from './context.js'

export type FileUploadItemProps = FileItemOptions

/**
 * One file in the list. Without content, it shows the file's name.
 * @attributes data-disabled data-readonly
 */
export const FileUploadItem = definePart<FileUploadItemProps, FileItemState>({
  name: 'FileUploadItem',
  tag: 'div',
  props: { file: null },
  setup(props) {
    const upload = injectOwner(UPLOAD, 'FileUploadItem', 'FileUploadRoot')
    if (process.env.NODE_ENV !== 'production' && !props.file)
      warn(
        '<FileUploadItem> needs a `file`. Write <FileUploadItem v-for="(file, index) in files" :key="index" :file>.',
      )
    provide(FILE_ITEM, props)
    return {
      state: liveState(() => ({ file: props.file })),
      props: (external) => fileItemProps(upload, external),
      fallback: () => props.file.name,
      place: (render) => (props.file ? render() : null),
    }
  },
})
