import { isForInnerControl } from '../../src/press/innerControl.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props } from '../../src/types.js'
import { hasFiles } from './readTransfer.js'
import { chooserButtonProps } from './uploadProps.js'
import type { UploadModel } from './UploadModel.js'
import type { DropzoneOptions } from './useFileUpload.types.js'

/** The drops that a dropzone has taken. One around it must not take them too. */
const taken = new WeakSet<Event>()

/** A dropzone that is disabled takes the drag too, or the browser would leave the page to show the file. */
const createHandleDragover = (upload: UploadModel) => (event: DragEvent) => {
  if (!hasFiles(event.dataTransfer)) return
  event.preventDefault()
  event.dataTransfer!.dropEffect = upload.control.isEditable ? 'copy' : 'none'
  upload.dragTarget.value = event.target!
}

/** A drag enters the next element before it leaves the last. WebKit gives `dragleave` no `relatedTarget`. */
const createHandleDragleave = (upload: UploadModel) => (event: DragEvent) => {
  const { target, currentTarget, relatedTarget } = event
  const goesOutside = !!relatedTarget && !(currentTarget as Node).contains(relatedTarget as Node)
  if (goesOutside || (!relatedTarget && target === upload.dragTarget.value))
    upload.dragTarget.value = undefined
}

const createHandleDrop = (upload: UploadModel) => (event: DragEvent) => {
  upload.dragTarget.value = undefined
  if (!hasFiles(event.dataTransfer) || taken.has(event)) return
  taken.add(event)
  event.preventDefault()
  upload.addTransfer(event.dataTransfer!, { reason: 'drop', event })
}

export function dropzoneProps(
  upload: UploadModel,
  { openOnClick = true }: DropzoneOptions,
  external: Props,
  tag = 'div',
) {
  const { control } = upload
  const handleDragover = createHandleDragover(upload)
  const own = {
    ref: slotRef(control.view, 'dropzone'),
    ...control.attributes,
    'data-dragging': flag(upload.dragging),
    onDragenter: handleDragover,
    onDragover: handleDragover,
    onDragleave: createHandleDragleave(upload),
    onDrop: createHandleDrop(upload),
    onClick: (event: Event) => openOnClick && !isForInnerControl(event) && upload.open(),
  }
  // Without a trigger, the dropzone is the keyboard's only way to the chooser.
  const isButton = openOnClick && upload.isMounted.value && !control.view.trigger
  return isButton ? chooserButtonProps(upload, {}, own, external, tag) : mergeInto(own, external)
}
