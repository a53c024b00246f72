import { EDITABLE } from './forms.js'
import { inside, within } from './places.js'

const inListbox = inside('ListboxRoot', 'value="a"')
const inTree = inside('TreeRoot', `v-slot="{ rows }" :items="[{ id: 'a', label: 'A' }]"`)
const inRow = { owner: 'TreeItem', place: within(inTree.place, '<TreeItem :row="rows[0]">…</TreeItem>') }
// Every case gets a double click, which would start an edit.
const inTags = inside('TagsInputRoot', `:value="['a']" :editable="false"`)

const ROW = {
  branch: false,
  expanded: false,
  selected: false,
  highlighted: false,
  disabled: false,
  checked: false,
  indeterminate: false,
  loading: false,
  failed: false,
  dragging: false,
  dropPosition: undefined,
}

export const LIST_CASES = {
  ListboxRoot: { state: { ...EDITABLE, value: null } },
  ListboxItem: { ...inListbox, state: { selected: false, highlighted: false, disabled: false } },
  ListboxItemIndicator: {
    owner: 'ListboxItem',
    place: within(inListbox.place, '<ListboxItem value="a">…</ListboxItem>'),
    tag: 'span',
    state: { selected: true, transitionStatus: undefined },
  },
  ListboxGroup: { state: {} },
  ListboxGroupLabel: { ...inside('ListboxGroup'), state: {} },

  TreeRoot: { state: { rows: [], disabled: false } },
  TreeItem: { ...inTree, needs: `:row="{ key: 'a' }"`, state: ROW },
  TreeItemToggle: { ...inRow, tag: 'span', state: ROW },
  TreeItemCheckbox: { ...inRow, tag: 'span', state: ROW },

  TagsInputRoot: { state: { ...EDITABLE, value: [], rejection: undefined } },
  TagsInputItem: { ...inTags, needs: ':index="0"', state: { value: 'a', editing: false, disabled: false } },
  TagsInputItemRemove: {
    owner: 'TagsInputItem',
    place: within(inTags.place, '<TagsInputItem :index="0">…</TagsInputItem>'),
    tag: 'button',
    state: { disabled: false },
  },
  TagsInputInput: { ...inTags, tag: 'input', state: { ...EDITABLE, value: ['a'], rejection: undefined } },
  TagsInputClear: {
    ...inTags,
    tag: 'button',
    state: { visible: true, disabled: false, transitionStatus: undefined },
  },
}
