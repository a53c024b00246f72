import { toElement } from '../../src/dom/toElement.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { hiddenInputProps } from '../../src/form/hiddenInput.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { isSameValue } from '../../src/sameValue.js'
import type { FunctionRef } from '../../src/types.js'
import type { Files } from './UploadControl.js'
import type { UploadModel } from './UploadModel.js'

const filesOf = (input: NativeInput) => [...(input.files ?? [])]

/** The files that each input should hold. */
const written = new WeakMap<NativeInput, Files>()

/** A `DataTransfer` is the only way to make a `FileList`. jsdom has none, so there the input stays as it is. */
function writeFiles(input: NativeInput, files: Files) {
  if (typeof DataTransfer !== 'undefined' && !isSameValue(filesOf(input), files)) {
    const transfer = new DataTransfer()
    for (const file of files) transfer.items.add(file)
    input.files = transfer.files
  }
  written.set(input, filesOf(input))
}

/** A chooser replaces the input's files. They are put back at once, and the new ones go through the model. */
function takeChosen(upload: UploadModel, input: NativeInput, event?: Event) {
  const chosen = filesOf(input)
  const isNew = !isSameValue(chosen, written.get(input))
  writeFiles(input, upload.control.value)
  if (isNew) upload.add(chosen, { reason: event ? 'input-change' : 'none', event })
}

/** A reset always empties a file input, and an app may read its form before the default files are written again. */
function sendUntilWritten(input: NativeInput, defaults: Files) {
  const form = unshadowed(input.form)
  written.set(input, defaults)

  function fillIn({ formData }: FormDataEvent) {
    const { name } = input
    const files = written.get(input)!
    if (!files.length || input.files?.length || !formData.has(name)) return
    // An empty file input sends one file with no name.
    const others = formData.getAll(name).filter((entry) => typeof entry === 'string' || entry.name)
    formData.delete(name)
    for (const entry of [...others, ...files]) formData.append(name, entry)
  }
  form?.addEventListener('formdata', fillIn)
  setTimeout(() => form?.removeEventListener('formdata', fillIn))
}

/** A click on the input, or on its label, opens the chooser. A file input has no `readonly`. */
const createHandleClick =
  ({ control }: UploadModel) =>
  (event: Event) =>
    control.isEditable ? control.focus() : event.preventDefault()

/**
 * Choosing the same paths again fires `cancel` and no `change`, even if the files have been edited since. The event
 * bubbles, and a `<dialog>` around the input would take it for its own.
 */
const createHandleCancel = (upload: UploadModel) => (event: Event) => {
  event.stopPropagation()
  takeChosen(upload, event.target as NativeInput, event)
}

/** The input opens the chooser, and holds exactly the model's files for its form. */
export function fileInputProps(upload: UploadModel) {
  const { control, options, rules } = upload
  const files = [...control.value]
  const mirror = control.inputProps({
    show: writeFiles,
    setDefault() {},
    reset: sendUntilWritten,
    adopt: (input) => takeChosen(upload, input),
  })
  const ref: FunctionRef = (target) => {
    const input = toElement(target) as NativeInput | undefined
    if (input && !control.around.mounting.isHydrating) writeFiles(input, files)
  }
  const own = {
    ref,
    type: 'file',
    name: control.name,
    accept: options.accept,
    capture: options.capture,
    multiple: rules.isMultiple,
    webkitdirectory: options.directory || undefined,
    required: control.required && !control.readOnly,
    onClick: createHandleClick(upload),
    onChange: (event: Event) => takeChosen(upload, event.target as NativeInput, event),
    onCancel: createHandleCancel(upload),
  }
  const id = options.id ?? control.field?.id
  return hiddenInputProps(control, mergeInto(mergeInto(mirror, own), control.labelTargetProps(id)))
}
