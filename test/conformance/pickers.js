import { EDITABLE, FIELD } from './forms.js'
import { inside, within } from './places.js'
import { STATUS } from './popups.js'

const CONTROL = { ...EDITABLE, open: false, popupSide: null, placeholder: true }
const SEARCH = { ...CONTROL, listEmpty: false }
const OPTION = { selected: false, highlighted: false, disabled: false }

const nested = ({ place }, owner, attributes) => ({
  owner,
  place: within(place, inside(owner, attributes).place),
})

/**
 * The parts that a select, a combobox and an autocomplete all have. `more` is the state that their popups have
 * in addition to a menu's.
 */
function sharedCases(family, more) {
  const [closed, open] = [inside(`${family}Root`), inside(`${family}Root`, 'open')]
  return {
    [`${family}Icon`]: { ...closed, tag: 'span', state: { open: false } },
    [`${family}Backdrop`]: { ...open, state: STATUS },
    [`${family}Positioner`]: { ...open, state: { ...STATUS, ...more } },
    [`${family}Popup`]: { ...open, state: { ...STATUS, ...more } },
    [`${family}Arrow`]: { ...open, state: STATUS },
    [`${family}Item`]: { ...closed, needs: 'value="a"', state: OPTION },
    [`${family}GroupLabel`]: { ...nested(closed, `${family}Group`), state: {} },
    [`${family}Separator`]: { state: { orientation: 'horizontal' } },
  }
}

function searchCases(family) {
  const root = inside(`${family}Root`)
  const empty = inside(`${family}Root`, ':items="[]"')
  return {
    ...sharedCases(family, { empty: true }),
    [`${family}Input`]: { ...root, tag: 'input', state: SEARCH },
    [`${family}InputGroup`]: { ...root, state: SEARCH },
    [`${family}Trigger`]: { ...root, tag: 'button', state: SEARCH },
    [`${family}Clear`]: {
      ...inside(`${family}Root`, 'value="a"'),
      tag: 'button',
      state: { open: false, visible: true, disabled: false, transitionStatus: undefined },
    },
    [`${family}List`]: { ...empty, state: { items: [], empty: true } },
    [`${family}Group`]: { ...root, state: { items: [] } },
    [`${family}Row`]: { state: {} },
    [`${family}Status`]: { state: {} },
    [`${family}Empty`]: { ...empty, state: {} },
  }
}

const choiceCases = (family) => ({
  [`${family}Label`]: { ...inside(`${family}Root`), state: FIELD },
  [`${family}ItemIndicator`]: {
    ...nested(inside(`${family}Root`, 'value="a"'), `${family}Item`, 'value="a"'),
    tag: 'span',
    state: { selected: true, transitionStatus: undefined },
  },
})

const [inSelect, inCombobox] = [inside('SelectRoot'), inside('ComboboxRoot')]

const scrollArrow = (direction) => ({
  ...inSelect,
  needs: 'keep-mounted',
  state: { direction, visible: false, side: 'bottom', transitionStatus: undefined },
})

export const PICKER_CASES = {
  ...sharedCases('Select'),
  ...choiceCases('Select'),
  SelectTrigger: { ...inSelect, tag: 'button', state: { ...CONTROL, value: null } },
  SelectValue: { ...inSelect, tag: 'span', state: { value: null, label: '', placeholder: true } },
  SelectList: { ...inSelect, state: {} },
  SelectGroup: { state: {} },
  SelectItemText: { state: {} },
  SelectScrollUpArrow: scrollArrow('up'),
  SelectScrollDownArrow: scrollArrow('down'),
  ...searchCases('Combobox'),
  ...choiceCases('Combobox'),
  ComboboxChips: { ...inCombobox, state: {} },
  ComboboxChip: { ...inCombobox, state: { disabled: false } },
  ComboboxChipRemove: { ...inCombobox, tag: 'button', state: { disabled: false } },
  ...searchCases('Autocomplete'),
}
