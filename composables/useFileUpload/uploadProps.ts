import { isField } from '../../src/dom/elements.js'
import { targetOf } from '../../src/dom/events.js'
import { listenUntil } from '../../src/dom/listenUntil.js'
import { compositeProps } from '../../src/form/compositeProps.js'
import { buttonProps, type PartButtonOptions } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props } from '../../src/types.js'
import { hasFiles } from './readTransfer.js'
import type { UploadModel } from './UploadModel.js'

/** What is copied from a document often has a picture of itself too. In a text field, the user means the text. */
const createHandlePaste = (upload: UploadModel) => (event: ClipboardEvent) => {
  const transfer = event.clipboardData
  const isForField = isField(targetOf(event)) && transfer?.types.includes('text/plain')
  if (!hasFiles(transfer) || isForField || event.defaultPrevented || !upload.control.isEditable) return
  event.preventDefault()
  upload.addTransfer(transfer!, { reason: 'input-paste', event })
}

/** While a button has focus, a browser may send `paste` to the selected text or to the body. */
const createHandleKeydown = (upload: UploadModel) => (event: KeyboardEvent) => {
  const mayPaste = event.ctrlKey || event.metaKey || event.key === 'Insert'
  if (!mayPaste || isField(targetOf(event))) return
  const paste = createHandlePaste(upload) as EventListener
  listenUntil(targetOf(event).ownerDocument, ['paste', 'keyup', 'focusout'], { paste })
}

export function uploadProps(upload: UploadModel, external: Props) {
  const own = {
    'data-dragging': flag(upload.dragging),
    'data-rejected': flag(upload.rejections.value.length),
    onPaste: createHandlePaste(upload),
    onKeydown: createHandleKeydown(upload),
  }
  const props = upload.control.label(compositeProps(upload.control, own, external))
  if (props['aria-labelledby'] || props['aria-label']) props.role ??= 'group'
  return props
}

/** The button that opens the chooser. It keeps its own text as its name, and gets the field's descriptions. */
export function chooserButtonProps(
  { control }: UploadModel,
  { disabled, nativeButton }: PartButtonOptions,
  own: Props,
  external: Props,
  tag?: string,
) {
  const isOff = !!disabled || control.disabled
  const options = { nativeButton, disabled: isOff || control.readOnly, focusableWhenDisabled: !isOff }
  const props = buttonProps(options, own, external, tag)
  control.field?.describe(props)
  return props
}

export function uploadTriggerProps(
  upload: UploadModel,
  options: PartButtonOptions,
  external: Props,
  tag?: string,
) {
  const { control } = upload
  const own = { ref: slotRef(control.view, 'trigger'), ...control.attributes, onClick: () => upload.open() }
  return chooserButtonProps(upload, options, own, external, tag)
}

export const fileItemProps = ({ control }: UploadModel, external: Props) =>
  mergeInto({ 'data-disabled': flag(control.disabled), 'data-readonly': flag(control.readOnly) }, external)

export function fileRemoveProps(
  upload: UploadModel,
  file: File,
  { disabled, nativeButton }: PartButtonOptions,
  external: Props,
  tag?: string,
) {
  const { control } = upload
  const own = {
    ref: upload.removeButtons.refFor(file),
    'aria-label': control.config?.messages.removeFile?.(file.name) ?? `Remove ${file.name}`,
    onClick: (event: Event) => upload.remove(file, { reason: 'item-remove-press', event }),
  }
  return buttonProps({ disabled: disabled || !control.isEditable, nativeButton }, own, external, tag)
}
