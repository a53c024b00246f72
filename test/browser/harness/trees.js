import { outline, tree } from '../../helpers/lists.js'
import { eventually, mount } from './user.js'

/** Mounts a tree of an outline, before a button. `values` become refs of the page's `state`. */
export const showTree = (text, root = '', values = {}, inside = '', around = (markup) => markup) =>
  mount(
    around(
      `${tree(`id="tree" ref="tree" v-model:expanded="expanded" ${root}`, inside)}<button id="after">After</button>`,
    ),
    ({ values }) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, ref(value)])),
    { values: { items: outline(text), expanded: [], tree: null, ...values } },
  )

export const expectRows = (names) =>
  eventually(() => all('[role=treeitem]').map(nameOf).join(' ')).toBe(names)

/** Expects the place that moved rows would land at, as in `before b`, or no place. */
export const expectDrop = (...places) =>
  eventually(() =>
    all('[data-drop-position]').map((row) => `${row.dataset.dropPosition} ${nameOf(row)}`),
  ).toEqual(places)
