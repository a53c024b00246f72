import { computed, shallowRef } from 'vue'
import { ControlSpeech } from '../../src/form/ControlSpeech.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { FileRules, type AnyUploadOptions } from './FileRules.js'
import { filesIn, readTransfer, type Folder } from './readTransfer.js'
import { removeButtons } from './removeButtons.js'
import { UploadControl, type Files } from './UploadControl.js'
import type { FileRejection } from './useFileUpload.types.js'
import { warnOfMisuse } from './warnOfMisuse.js'

/** An announcement names this many files, and counts them if there are more. */
const MOST_NAMED = 3

/** A file upload: it takes the files that the user offers, and tells the app and screen readers what became of them. */
export class UploadModel {
  readonly control: UploadControl
  readonly rules: FileRules
  readonly removeButtons: ReturnType<typeof removeButtons>
  /** The files that were refused the last time, until the list changes again. */
  readonly rejections = shallowRef<readonly FileRejection[]>([])
  /** The element that files are being dragged over, if it is in the dropzone. */
  readonly dragTarget = shallowRef<EventTarget>()
  /** False until it is known whether there is a trigger. */
  readonly isMounted = shallowRef(false)
  private readonly speech: ControlSpeech
  private readonly isDragging = computed(() => this.control.isEditable && !!this.dragTarget.value)
  private resets = 0

  constructor(
    readonly options: AnyUploadOptions,
    emit: Emit,
    around: Surroundings,
  ) {
    const control = (this.control = new UploadControl(options, emit, around))
    this.rules = new FileRules(options)
    this.removeButtons = removeButtons(control)
    this.speech = new ControlSpeech(control)
    control.onReset = () => {
      this.resets++
      this.rejections.value = []
    }
    if (!around.mounting.isOnServer) around.mounting.after(() => (this.isMounted.value = true))
    if (process.env.NODE_ENV !== 'production') warnOfMisuse(options)
  }

  get dragging() {
    return this.isDragging.value
  }

  /** Opens the browser's chooser. */
  open() {
    this.control.inputs[0]?.click()
  }

  /** `refused` are rejections of the same drop, which are reported along with those of `offered`. */
  add(offered: Files, cause: Cause, refused: FileRejection[] = []) {
    const { control, rules } = this
    if (!control.isEditable || !(offered.length + refused.length)) return
    const { accepted, rejections: others, files } = rules.judge(offered, control.latest)
    const rejections = (this.rejections.value = [...refused, ...others])
    const redo = (base: Files) => rules.judge(accepted, base).files
    const isAdded = accepted.length > 0 && control.change(files, cause, { redo })
    for (const rejection of rejections) control.emit('fileReject', rejection)

    const refusal = this.describeRejections(rejections)
    if (refusal) this.speech.say(refusal)
    // This replaces the announcement of the refusal, so it repeats that.
    if (isAdded)
      void this.speech.sayIfAccepted([this.describeAdded(accepted), refusal].filter(Boolean).join('. '))
  }

  /** Adds what was dropped or pasted. */
  addTransfer(transfer: DataTransfer, cause: Cause) {
    const { files, folders } = readTransfer(transfer)
    if (folders.length && this.options.directory) return void this.addFolders(files, folders, cause)
    this.add(
      files,
      cause,
      folders.map(({ file }) => this.rules.rejectFolder(file)),
    )
  }

  remove(file: File, cause: Cause) {
    const { control } = this
    const redo = (files: Files) => files.filter((each) => each !== file)
    if (!control.isEditable || !control.latest.includes(file)) return
    if (!control.change(redo(control.latest), cause, { redo })) return
    this.rejections.value = []
    void this.speech.sayIfAccepted(control.config?.messages.removed?.(file.name) ?? `${file.name} removed`)
  }

  private async addFolders(files: File[], folders: Folder[], cause: Cause) {
    const { resets } = this
    const refused: FileRejection[] = []
    const read = ({ entry, file }: Folder) =>
      filesIn(entry).catch(() => (refused.push(this.rules.rejectUnreadable(file)), []))
    const inFolders = await Promise.all(folders.map(read))
    if (this.control.element && resets === this.resets) this.add([files, ...inFolders].flat(), cause, refused)
  }

  private describeAdded(files: Files) {
    const messages = this.control.config?.messages
    if (files.length > MOST_NAMED)
      return messages?.filesAdded?.(files.length) ?? `${files.length} files added`
    const names = files.map(({ name }) => name).join(', ')
    return messages?.added?.(names) ?? `${names} added`
  }

  private describeRejections(rejections: FileRejection[]) {
    const { length } = rejections
    const reasons = rejections.slice(0, MOST_NAMED).map(({ message }) => message)
    if (length > MOST_NAMED)
      reasons.unshift(this.control.config?.messages.filesRefused?.(length) ?? `${length} files refused.`)
    return reasons.join(' ')
  }
}
