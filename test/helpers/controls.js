// Markup for each form control. `root` adds attributes to its root. The element that takes focus has the class
// `it`.
import { calendar, dateField, datePicker, timeField } from './dates.js'
import { listbox, outline, tagsInput, tree } from './lists.js'
import { rating } from './others.js'

/** Writes a value as an expression for an attribute in a template. */
export const literal = (value) => JSON.stringify(value).replaceAll('"', "'")

export const checkbox = (root = '') =>
  `<CheckboxRoot class="it box" ${root}><CheckboxIndicator /></CheckboxRoot>`

export const switchRoot = (root = '') => `<SwitchRoot class="it box" ${root}><SwitchThumb /></SwitchRoot>`

export const checkboxes = (root = '') =>
  `<CheckboxGroup ${root}><CheckboxRoot v-for="value in ['a', 'b']" class="it box" :value :aria-label="value" /></CheckboxGroup>`

export const radios = (root = '') =>
  `<RadioGroup ${root}><RadioRoot v-for="value in ['a', 'b', 'c']" class="it box" :value :aria-label="value" /></RadioGroup>`

export const numberField = (root = '', inside = '') =>
  `<NumberFieldRoot ${root}>${inside}<NumberFieldGroup>
    <NumberFieldDecrement id="less">−</NumberFieldDecrement><NumberFieldInput class="it" />
    <NumberFieldIncrement id="more">+</NumberFieldIncrement>
  </NumberFieldGroup></NumberFieldRoot>`

export const slider = (root = '', thumbs = 1) =>
  `<SliderRoot ${root}><SliderControl id="control"><SliderTrack id="track"><SliderIndicator id="fill" />
    <SliderThumb v-for="n in ${thumbs}" :id="'thumb' + n" class="thumb" />
  </SliderTrack></SliderControl></SliderRoot>`

export const code = (root = '', length = 4) =>
  `<OTPFieldRoot :length="${length}" ${root}><OTPFieldInput v-for="n in ${length}" class="it slot" /></OTPFieldRoot>`

const FRUITS = "['Apple', 'Banana', 'Blueberry', 'Cherry']"

const selectItems = (values) =>
  `<SelectItem v-for="value in ${values}" :key="value" :value><SelectItemText>{{ value }}</SelectItemText></SelectItem>`

export const select = (root = '', { values = FRUITS, items = selectItems(values), place = '' } = {}) =>
  `<SelectRoot ${root}>
    <SelectTrigger class="it"><SelectValue placeholder="Choose" class="value" /></SelectTrigger>
    <SelectPositioner id="positioner" ${place}><SelectPopup id="popup" class="list">${items}</SelectPopup></SelectPositioner>
  </SelectRoot>`

/**
 * The list of a combobox or an autocomplete. `item` adds attributes to each item, and `text` is an expression
 * for the item's text. Both can use `value`.
 */
export const matches = (family = 'Combobox', item = '', text = 'value.label ?? value') =>
  `<${family}List id="list" v-slot="{ items }" class="list">
    <${family}Item v-for="value in items" :key="value.id ?? value" :value ${item}>{{ ${text} }}</${family}Item>
  </${family}List>`

export const searchPopup = (content, family = 'Combobox') =>
  `<${family}Positioner id="positioner"><${family}Popup id="popup">${content}</${family}Popup></${family}Positioner>`

const search =
  (family) =>
  (root = '', { beside = '', content = matches(family) } = {}) =>
    `<${family}Root ${root} ${root.includes(':items') ? '' : `:items="${FRUITS}"`}>
      <${family}Input class="it" />${beside}${searchPopup(content, family)}
    </${family}Root>`

export const combobox = search('Combobox')
export const autocomplete = search('Autocomplete')

const dated = (markup) => (root) => markup(`today="2026-03-01" ${root}`)
const dateRange = (root) => dateField(`selection-mode="range" ${root}`)
const range = (start, end) => [{ start, end }, [start, end]]

const oneMonth = (root) =>
  calendar(
    `today="2026-03-01" ${root}`,
    `<CalendarGrid v-slot="{ rows }"><tbody><tr v-for="row in rows">
      <CalendarCell v-for="value in row" :key="value" :value class="it" />
    </tr></tbody></CalendarGrid>`,
  )

const smallTree = (root) => tree(`:items="${literal(outline('a(a1 a2) b c'))}" ${root}`)

/**
 * Every form control, for the tests that put each control in the same situations. To add a control, add one
 * entry. An entry has a name, the markup, the first `[value]`, and two changes as `[keys, value]`. The second
 * change starts from the result of the first. If a form does not send a value as plain text, what it sends
 * follows the value.
 */
// prettier-ignore
export const CONTROLS = [
  ['Input', (root) => `<Input class="it" ${root} />`, ['a'], ['End b', 'ab'], ['c d', 'abcd']],
  ['Checkbox', checkbox, [true, ['on']], ['Space', false, []], ['', false, []], { model: 'checked' }],
  ['Switch', switchRoot, [false, []], ['Space', true, ['on']], ['', true, ['on']], { model: 'checked' }],
  ['CheckboxGroup', checkboxes, [['b']], ['Space', ['b', 'a'], ['a', 'b']], ['Tab Space', ['a']], { canBeRequired: false }],
  ['RadioGroup', radios, ['b'], ['ArrowDown', 'c'], ['ArrowUp', 'b']],
  ['NumberField', numberField, [5], ['ArrowUp', 6], ['ArrowUp ArrowUp', 8], { commits: true }],
  ['Slider', slider, [5], ['ArrowUp', 6], ['ArrowUp ArrowUp', 8], { commits: true, canBeRequired: false }],
  ['Range slider', (root) => slider(root, 2), [[5, 9]], ['ArrowUp', [6, 9]], ['Tab ArrowUp ArrowUp', [6, 11]], { commits: true, canBeRequired: false }],
  ['Rating', rating, [2], ['ArrowUp', 3], ['ArrowUp ArrowUp', 5]],
  ['OTPField', code, ['1234'], ['5', '1235'], ['6', '1236']],
  ['Select', select, ['Apple'], ['c', 'Cherry'], ['', 'Cherry']],
  ['Combobox', combobox, ['Apple'], ['ArrowDown ArrowDown Enter', 'Banana'], ['', 'Banana']],
  ['Autocomplete', autocomplete, ['a'], ['End b Escape', 'ab'], ['c d Escape', 'abcd']],
  ['Listbox', listbox, ['Apple'], ['ArrowDown Space', 'Banana'], ['End Space', 'Cherry']],
  ['Multiple listbox', (root) => listbox(`multiple ${root}`), [['Apple']], ['ArrowDown Space', ['Apple', 'Banana']], ['End Space', ['Apple', 'Banana', 'Cherry']]],
  ['Tree', smallTree, ['a'], ['ArrowDown Space', 'b'], ['End Space', 'c']],
  ['Tree of checks', smallTree, [['b']], ['Space', ['b', 'a1', 'a2']], ['End Space', ['b', 'a1', 'a2', 'c']], { model: 'checked' }],
  ['TagsInput', tagsInput, [['a']], ['b ,', ['a', 'b']], ['c , d ,', ['a', 'b', 'c', 'd']]],
  ['Calendar', oneMonth, ['2026-03-09'], ['ArrowRight Space', '2026-03-10'], ['ArrowDown Space', '2026-03-17']],
  ['DateField', dated(dateField), ['2026-03-09'], ['Home ArrowUp', '2026-04-09'], ['ArrowUp ArrowUp', '2026-06-09']],
  ['Date range', dateRange, range('2026-03-09', '2026-09-01'), ['Home ArrowUp', ...range('2026-04-09', '2026-09-01')], ['Tab ArrowUp', ...range('2026-04-09', '2026-10-01')]],
  ['TimeField', timeField, ['09:30'], ['Home ArrowUp', '10:30'], ['ArrowUp ArrowUp', '12:30']],
  ['DatePicker', dated(datePicker), ['2026-03-09'], ['Home ArrowUp', '2026-04-09'], ['ArrowUp ArrowUp', '2026-06-09']],
].map(toControl)

/**
 * A file upload for the same table, in a browser alone. No literal can hold a `File`, so the page has `filesNamed`, and
 * writes each file as its name in JSON. A letter key pastes the file of that name.
 */
export const FILE_UPLOAD = toControl([
  'FileUpload',
  namedFiles,
  [['a']],
  ['b', ['a', 'b']],
  ['c d', ['a', 'b', 'c', 'd']],
])

function namedFiles(root) {
  const bound = root
    .replace(
      /v-model(:value)?="value"/,
      (_, name = ':model-value') => `${name}="value" @update${name}="value = $event"`,
    )
    .replace(/(?<=^|\s)(:[\w-]*value)="([^"]*)"/g, '$1="filesNamed($2)"')
  return `<FileUploadRoot v-slot="{ value: files }" multiple ${bound} @keydown="pasteFileFor">
    <FileUploadTrigger class="it">Choose</FileUploadTrigger>
    <FileUploadItem v-for="file in files" :file class="tag" />
  </FileUploadRoot>`
}

function toControl([name, markup, start, change, more, traits]) {
  const toKeys = (text) => text.split(' ').flatMap((key) => (key === 'Space' ? ' ' : key || []))
  const toSent = (value, sent = [value].flat().map(String)) => sent
  return {
    name,
    markup,
    first: start[0],
    keys: toKeys(change[0]),
    next: change[1],
    moreKeys: toKeys(more[0]),
    last: more[1],
    sends: [toSent(...start), toSent(...change.slice(1)), toSent(...more.slice(1))],
    model: 'value',
    canBeRequired: true,
    ...traits,
  }
}

/** Runs in the page. Returns the state that the user sees, for any kind of control. A draft is no tag yet. */
export const shown = () =>
  [...document.querySelectorAll('#form .it:not(.draft), #form .thumb, #form .tag')]
    .map(
      (each) =>
        each.ariaChecked ??
        each.ariaSelected ??
        each.ariaValueNow ??
        (each.style.insetInlineStart || each.value || each.textContent),
    )
    .join()
