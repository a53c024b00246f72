import type { Ref } from 'vue'
import type {
  DisabledReturnValue,
  EditableOptions,
  FieldParameter,
  HiddenInputReturnValue,
  InputRefParameter,
} from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Reactive,
  Resolver,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

/** A file that did not join the list. */
export interface FileRejection {
  /** The file. */
  file: File
  /**
   * `'type'` for `accept` or a folder, `'size'` for `maxFileSize`, `'count'` if there is no room, and `'invalid'` for
   * `validateFile` or a folder that could not be read.
   */
  reason: 'type' | 'size' | 'count' | 'invalid'
  /** The file's name and the reason, in words. Screen readers say it. */
  message: string
}

/** Why the files changed. `'input-change'` is the browser's chooser. */
export type FilesChangeReason =
  'input-change' | 'drop' | 'input-paste' | 'item-remove-press' | 'form-reset' | 'none'

export interface FileUploadOptions extends EditableOptions {
  /** The controlled files. It is an array even without `multiple`. */
  value?: readonly File[] | null
  /**
   * The initial files, when the value is uncontrolled.
   * @default []
   */
  defaultValue?: readonly File[] | null
  /** The extensions and types to accept, as on a file input: `'image/*,.pdf'`. */
  accept?: string
  /**
   * Lets new files join the list. Otherwise a new file replaces the old one.
   * @default false
   */
  multiple?: boolean
  /** How many files the list can have, with `multiple`. */
  maxFiles?: number
  /** The largest size of one file, in bytes. */
  maxFileSize?: number
  /**
   * Makes the chooser pick a folder, and takes all the files in a dropped folder. It implies `multiple`.
   * @default false
   */
  directory?: boolean
  /** Asks a phone to open its front (`'user'`) or back (`'environment'`) camera instead of a chooser. */
  capture?: 'user' | 'environment'
  /** The id of the file input. Use this id in a `<label for>`. */
  id?: string
}

export interface FileUploadFunctions {
  /** Checks a new file. Return a message to refuse it. */
  validateFile?: (file: File) => string | null | undefined | false | void
}

export interface FileUploadEvents {
  /** Called before the files change. @vue-ignore */
  onValueChange?: (value: File[], details: ChangeDetails<FilesChangeReason>) => void
  /** Called for each file that is refused. @vue-ignore */
  onFileReject?: (rejection: FileRejection) => void
}

export interface FileUploadActions {
  /** Opens the browser's chooser. Browsers allow that only in response to a click or a key. */
  open: () => void
  /** Offers files, which are checked as the user's own are. */
  add: (files: Iterable<File>) => void
  /** Removes a file from the list. */
  remove: (file: File) => void
}

export interface DropzoneOptions {
  /**
   * Whether a click on the dropzone opens the chooser.
   * @default true
   */
  openOnClick?: boolean
}

export interface FileItemOptions {
  /** A file of the value. */
  file: File
}

export interface UseFileUploadParameters
  extends
    Reactive<FileUploadOptions>,
    FileUploadFunctions,
    FileUploadEvents,
    FieldParameter,
    InputRefParameter,
    RootRefParameter {}

export interface UseFileUploadReturnValue
  extends RootReturnValue, DisabledReturnValue, HiddenInputReturnValue, FileUploadActions {
  /** The files. */
  value: Readonly<Ref<readonly File[]>>
  /** The files that were refused the last time, until the user adds or removes a file. */
  rejections: Readonly<Ref<readonly FileRejection[]>>
  /** Whether files are being dragged over the dropzone. */
  dragging: Readonly<Ref<boolean>>
  /** Props for the area on which files are dropped. */
  getDropzoneProps: ResolverWith<DropzoneOptions>
  /** Props for the button that opens the chooser. */
  getTriggerProps: Resolver<ElementSlotProps>
  /** Props for a file's row. */
  getItemProps: MemberResolver<FileItemOptions>
  /** Props for an `<img>` that shows a file. Its URL is freed when the element is removed. */
  getItemPreviewProps: MemberResolver<FileItemOptions>
  /** Props for the button that removes a file. */
  getItemRemoveProps: MemberResolver<FileItemOptions>
}

export type UseFileUploadRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
