import { matchesAccept } from '../../composables/useFileUpload/matchesAccept.js'
import { previewProps } from '../../composables/useFileUpload/previewProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { definePart } from '../../src/render/definePart.js'
import { FILE_ITEM, type FileItemState } from './context.js'

export interface FileUploadItemPreviewProps {
  /**
   * The files to show a preview of, written as for the root's `accept`. For a video, use `as="video" accept="video/*"`.
   * @default 'image/*'
   */
  accept?: string
}

/**
 * A picture of the item's file. It renders nothing for a file of another kind, and frees its URL when it is removed.
 */
export const FileUploadItemPreview = definePart<FileUploadItemPreviewProps, FileItemState, 'img'>({
  name: 'FileUploadItemPreview',
  tag: 'img',
  props: { accept: String },
  setup(props) {
    const item = injectOwner(FILE_ITEM, 'FileUploadItemPreview', 'FileUploadItem')
    return {
      state: liveState(() => ({ file: item.file })),
      props: (external, tag) => previewProps(item.file, external, tag),
      place: (render) => (matchesAccept(item.file, props.accept ?? 'image/*') ? render() : null),
    }
  },
})
