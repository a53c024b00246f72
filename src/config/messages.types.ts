/** The words that Plinth itself shows or speaks. A key that you leave out keeps its default. */
export interface Messages {
  /** The name of a number field's increment button. By default, "Increase". */
  increment?: string
  /** The name of a number field's decrement button. By default, "Decrease". */
  decrement?: string
  /** What screen readers call a number field. By default, "Number field". */
  numberField?: string
  /** The name of the toast viewport. By default, "Notifications". */
  notifications?: string
  /** The spoken value of a range slider's first thumb. By default, "20 start range". */
  rangeStart?: (value: string) => string
  /** The spoken value of a range slider's second thumb. By default, "80 end range". */
  rangeEnd?: (value: string) => string
  /** The name of one input of an OTP field. `position` counts from 1. By default, "character 2 of 6". */
  codeCharacter?: (position: number, length: number) => string
  /** What screen readers say when the user removes a chip. By default, "Apple removed". */
  removed?: (label: string) => string
  /** The error of a required field that is empty. By default, the browser's message. */
  valueMissing?: string
  /** The error of an input with `type="email"`. By default, the browser's message. */
  invalidEmail?: string
  /** The error of an input with `type="url"`. By default, the browser's message. */
  invalidUrl?: string
  /** The error for text that cannot be read as a value, such as a number. By default, the browser's message. */
  badInput?: string
  /** The error for text that does not match its `pattern`. By default, the browser's message. */
  patternMismatch?: string
  /** The error for text that is shorter than `minlength`. By default, the browser's message. */
  tooShort?: (minLength: number) => string
  /** The error for text that is longer than `maxlength`. By default, the browser's message. */
  tooLong?: (maxLength: number) => string
  /** The error for a value below `min`. By default, the browser's message. */
  rangeUnderflow?: (min: string) => string
  /** The error for a value above `max`. By default, the browser's message. */
  rangeOverflow?: (max: string) => string
  /** The error for a value between two steps. By default, the browser's message. */
  stepMismatch?: string
  /** The name of a calendar's previous button, among days. By default, "Previous month". */
  previousMonth?: string
  /** The name of a calendar's next button, among days. By default, "Next month". */
  nextMonth?: string
  /** The name of a calendar's previous button, among months. By default, "Previous year". */
  previousYear?: string
  /** The name of a calendar's next button, among months. By default, "Next year". */
  nextYear?: string
  /** The name of a calendar's previous button, among years. By default, "Earlier years". */
  previousYears?: string
  /** The name of a calendar's next button, among years. By default, "Later years". */
  nextYears?: string
  /** The description of a calendar's view trigger, among days. By default, "Choose a month". */
  chooseMonth?: string
  /** The description of a calendar's view trigger, among months. By default, "Choose a year". */
  chooseYear?: string
  /** What screen readers say after the first pick of a range. By default, "Choose the other end of the range." */
  chooseOtherEnd?: string
  /** What screen readers say of a selected date or range. By default, "March 9, 2026 selected". */
  dateSelected?: (value: string) => string
  /** The name of a date picker's popup, and of its trigger while there is no value. By default, "Choose date". */
  chooseDate?: string
  /** The name of a date picker's trigger while there is a value. By default, "Change date, March 9, 2026". */
  changeDate?: (value: string) => string
  /** The name of a date picker's clear button. By default, "Clear date". */
  clearDate?: string
  /** The name of the first input of a date range. By default, "Start date". */
  startDate?: string
  /** The name of the second input of a date range. By default, "End date". */
  endDate?: string
  /** The error for text that is not a date. By default, "Enter a date, such as 12/31/2026." */
  invalidDate?: (example: string) => string
  /** The error for text that is not a time. By default, "Enter a time, such as 2:30 PM." */
  invalidTime?: (example: string) => string
  /** The error for a date or a time before `min`. By default, "Choose 03/09/2026 or later." */
  tooEarly?: (min: string) => string
  /** The error for a date or a time after `max`. By default, "Choose 03/09/2026 or earlier." */
  tooLate?: (max: string) => string
  /** The error for a day that `isDateUnavailable` refuses. By default, "March 9, 2026 is not available." */
  dateUnavailable?: (date: string) => string
  /** The error for a date range with one end. By default, "Enter both a start date and an end date." */
  rangeIncomplete?: string
  /** The error for a date range that ends before it starts. By default, "The end must not be before the start." */
  rangeReversed?: string
  /** The error for a range with fewer days than `minDays`. By default, "Choose at least 3 days." */
  rangeTooShort?: (minDays: number) => string
  /** The error for a range with more days than `maxDays`. By default, "Choose at most 14 days." */
  rangeTooLong?: (maxDays: number) => string
  /** What screen readers say when the user adds a tag. By default, "Vue added". */
  added?: (label: string) => string
  /** Why a tag that is there already is refused. By default, "Vue is already there." */
  duplicateTag?: (text: string) => string
  /** Why a tag beyond `max` is refused. By default, "The limit is 5." */
  tooManyTags?: (max: number) => string
  /** The name of a tag's remove button. By default, "Remove Vue". */
  removeTag?: (text: string) => string
  /** The name of the input in which the user edits a tag. By default, "Edit Vue". */
  editTag?: (text: string) => string
  /** The name of a tags input's clear button. By default, "Remove all". */
  clearTags?: string
  /** What screen readers say when the user removes all tags. By default, "All removed". */
  tagsCleared?: string
  /** What screen readers say when a tree's branch fails to load. By default, "Could not load Photos". */
  loadFailed?: (label: string) => string
  /** What screen readers say when the user picks up a tree's rows. By default, "Picked up Notes." */
  pickedUp?: (labels: string) => string
  /**
   * What screen readers say next, if a key picked the rows up.
   * By default, "Choose a place with the arrow keys. Enter drops, and Escape cancels."
   */
  moveHint?: string
  /** What screen readers call the place before a row. By default, "Before Photos". */
  dropBefore?: (label: string) => string
  /** What screen readers call the place after a row. By default, "After Photos". */
  dropAfter?: (label: string) => string
  /** What screen readers call the place inside a branch. By default, "Inside Photos". */
  dropInside?: (label: string) => string
  /** What screen readers say when the user drops rows, before they say the place. By default, "Dropped Notes." */
  dropped?: (labels: string) => string
  /** What screen readers say when a move ends without a drop. By default, "Move cancelled." */
  moveCancelled?: string
  /** What Orca says of a tree's row that is checked. By default, "checked". */
  checked?: string
  /** What Orca says of a tree's row that is partly checked. By default, "partly checked". */
  partlyChecked?: string
  /** What Orca says of a tree's row that is not checked. By default, "not checked". */
  notChecked?: string
  /** What Orca says when a tree's branch opens. By default, "expanded". */
  expanded?: string
  /** What Orca says when a tree's branch closes. By default, "collapsed". */
  collapsed?: string
  /** The name of a pagination. By default, "Pagination". */
  pagination?: string
  /** The name of a page's button or link. By default, "Page 3". */
  page?: (page: string) => string
  /** What screen readers say when the user turns the page. By default, "Page 3 of 10". */
  pageOf?: (page: string, count: string) => string
  /** The name of a pagination's first button. By default, "First page". */
  firstPage?: string
  /** The name of a pagination's previous button. By default, "Previous page". */
  previousPage?: string
  /** The name of a pagination's next button. By default, "Next page". */
  nextPage?: string
  /** The name of a pagination's last button. By default, "Last page". */
  lastPage?: string
  /** What screen readers call a rating's value. By default, "4 out of 5". */
  ratingOf?: (value: string, max: string) => string
  /** What screen readers call a rating that has no value. By default, "No rating". */
  noRating?: string
  /** The description of a step that is done. By default, "Completed". */
  stepCompleted?: string
  /** What Orca says of the current page or step. By default, "current". */
  current?: string
  /** The name of a splitter's handle. By default, "Resize". */
  resize?: string
  /** The name of a file's remove button. By default, "Remove map.png". */
  removeFile?: (name: string) => string
  /** What screen readers say when the user adds more than three files. By default, "10 files added". */
  filesAdded?: (count: number) => string
  /** What screen readers say first when more than three files are refused. By default, "10 files refused." */
  filesRefused?: (count: number) => string
  /** Why a file that `accept` does not allow is refused. By default, "map.png is not of an accepted type." */
  fileTypeRefused?: (name: string) => string
  /** Why a file beyond `maxFileSize` is refused. By default, "map.png is larger than 5 MB." */
  fileTooLarge?: (name: string, limit: string) => string
  /** Why a file beyond `maxFiles` is refused. By default, "map.png is one file too many. The limit is 5." */
  tooManyFiles?: (name: string, max: number) => string
  /** Why a folder is refused without `directory`. By default, "Photos is a folder." */
  folderRefused?: (name: string) => string
  /** Why a folder that the browser cannot read is refused. By default, "Photos could not be read." */
  fileUnreadable?: (name: string) => string
}
