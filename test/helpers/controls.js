// Markup for each form control. `root` is more attributes for its root, and what takes focus has the class `it`.

export const checkbox = (root = '') =>
  `<CheckboxRoot class="it box" ${root}><CheckboxIndicator /></CheckboxRoot>`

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

/** The list of a combobox or an autocomplete, whose items are as `item` says, of `value`. */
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

/**
 * For each: the name of its `model`, a `first` value, the `keys` that change that to the `next`, and what each
 * of the two `sends`.
 */
export const CONTROLS = Object.entries({
  Input: {
    markup: (root) => `<Input class="it" ${root} />`,
    first: 'a',
    keys: ['End', 'b'],
    next: 'ab',
    sends: [['a'], ['ab']],
  },
  Checkbox: {
    markup: checkbox,
    model: 'checked',
    first: true,
    keys: [' '],
    next: false,
    sends: [['on'], []],
  },
  Switch: {
    markup: (root) => `<SwitchRoot class="it box" ${root}><SwitchThumb /></SwitchRoot>`,
    model: 'checked',
    first: false,
    keys: [' '],
    next: true,
    sends: [[], ['on']],
  },
  CheckboxGroup: {
    markup: checkboxes,
    first: ['b'],
    keys: [' '],
    next: ['b', 'a'],
    sends: [['b'], ['a', 'b']],
  },
  RadioGroup: { markup: radios, first: 'b', keys: ['ArrowDown'], next: 'c', sends: [['b'], ['c']] },
  NumberField: { markup: numberField, first: 5, keys: ['ArrowUp'], next: 6, sends: [['5'], ['6']] },
  Slider: { markup: slider, first: 5, keys: ['ArrowUp'], next: 6, sends: [['5'], ['6']] },
  OTPField: { markup: code, first: '1234', keys: ['5'], next: '1235', sends: [['1234'], ['1235']] },
  Select: { markup: select, first: 'Apple', keys: ['c'], next: 'Cherry', sends: [['Apple'], ['Cherry']] },
  Combobox: {
    markup: combobox,
    first: 'Apple',
    keys: ['ArrowDown', 'ArrowDown', 'Enter'],
    next: 'Banana',
    sends: [['Apple'], ['Banana']],
  },
  Autocomplete: {
    markup: autocomplete,
    first: 'a',
    keys: ['End', 'b', 'Escape'],
    next: 'ab',
    sends: [['a'], ['ab']],
  },
}).map(([name, control]) => ({ name, model: 'value', ...control }))

/** A value as a template's attribute takes it. */
export const literal = (value) => JSON.stringify(value).replaceAll('"', "'")
