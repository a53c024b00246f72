import { EDITABLE } from './forms.js'
import { inside, within } from './places.js'

const inUpload = inside('FileUploadRoot')
/** A template cannot name `File`, so the cases get this as `picture`. */
export const picture = new File([], 'a.png', { type: 'image/png' })
const inFile = {
  owner: 'FileUploadItem',
  place: within(inUpload.place, '<FileUploadItem :file="picture">…</FileUploadItem>'),
}
const UPLOAD = { ...EDITABLE, value: [], rejections: [], dragging: false }

const inPages = inside('PaginationRoot', ':value="2" :total="30"')
const MOVE = { ...inPages, tag: 'button', state: { disabled: false } }

const inSplitter = inside('SplitterRoot')

const inStepper = inside('StepperRoot')
const STEP = { index: 0, active: true, completed: false, disabled: false }

export const OTHER_CASES = {
  FileUploadRoot: { state: UPLOAD },
  FileUploadDropzone: { ...inUpload, state: UPLOAD },
  FileUploadTrigger: { ...inUpload, tag: 'button', state: UPLOAD },
  FileUploadItem: { ...inUpload, needs: ':file="picture"', state: { file: picture } },
  FileUploadItemPreview: { ...inFile, tag: 'img', state: { file: picture } },
  FileUploadItemRemove: { ...inFile, tag: 'button', state: { disabled: false } },

  PaginationRoot: {
    tag: 'nav',
    needs: ':total="20"',
    state: { value: 1, pages: [1, 2], pageCount: 2, disabled: false },
  },
  PaginationItem: { ...inPages, tag: 'button', needs: ':page="2"', state: { active: true, disabled: false } },
  PaginationFirst: MOVE,
  PaginationPrevious: MOVE,
  PaginationNext: MOVE,
  PaginationLast: MOVE,

  RatingRoot: { state: { ...EDITABLE, value: null, preview: null, items: [1, 2, 3, 4, 5] } },
  RatingItem: {
    ...inside('RatingRoot', ':value="0.5"'),
    tag: 'span',
    needs: ':value="1"',
    state: { fill: 0.5 },
  },

  SplitterRoot: { state: { orientation: 'horizontal', disabled: false } },
  SplitterPanel: { ...inSplitter, state: { collapsed: false } },
  SplitterHandle: {
    ...inSplitter,
    place: within(inSplitter.place, '<SplitterPanel />…<SplitterPanel />'),
    state: { dragging: false, disabled: false },
  },

  StepperRoot: { state: { value: null, pending: false } },
  StepperList: { ...inStepper, tag: 'ol', state: {} },
  StepperItem: { ...inStepper, tag: 'li', needs: 'value="a"', state: STEP },
  StepperTrigger: {
    owner: 'StepperItem',
    place: within(inStepper.place, '<StepperItem value="a">…</StepperItem>'),
    tag: 'button',
    state: STEP,
  },
  StepperPanel: { ...inStepper, needs: 'value="a"', state: { active: true } },
  StepperPrevious: { ...inStepper, tag: 'button', state: { disabled: true } },
  StepperNext: { ...inStepper, tag: 'button', state: { disabled: false, isLast: false, pending: false } },
}
