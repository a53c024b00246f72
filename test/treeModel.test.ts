import { flushPromises } from '@vue/test-utils'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { CHECKBOX, outline, tree } from './helpers/lists.js'
import { $, $$, press, render } from './helpers/render.js'

// A tree and a plain, recursive description of one go through the same random keys and changes of data.

const SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 60)
const START = 'a(a1(a11 a12) !a2 a3) b(b1 b2(b21)) c !d(d1)'

const flatten = (items = []) => items.flatMap((item) => [item, ...flatten(item.children)])
const isBranch = (item) => !!item.children?.length
const leavesOf = (item) => flatten([item]).filter((each) => !isBranch(each))
const toggled = (keys, key) => (keys.includes(key) ? keys.filter((each) => each !== key) : [...keys, key])

class Model {
  expanded = []
  checked = []
  selected = []
  focused = 'a'

  constructor(items) {
    this.items = items
  }

  rows(items = this.items, parent = undefined) {
    return items.flatMap((item) => {
      const row = { item, parent, siblings: items, level: (parent?.level ?? 0) + 1 }
      return [row, ...(this.isOpen(item) ? this.rows(item.children, row) : [])]
    })
  }

  isOpen(item) {
    return isBranch(item) && this.expanded.includes(item.id)
  }

  checkOf(item) {
    const states = leavesOf(item).map(({ id }) => this.checked.includes(id))
    return states.every(Boolean) || (states.some(Boolean) && 'mixed')
  }

  check(item) {
    const changeable = (each) =>
      each.disabled ? [] : isBranch(each) ? each.children.flatMap(changeable) : [each.id]
    const keys = changeable(item)
    const others = this.checked.filter((key) => !keys.includes(key))
    this.checked = keys.every((key) => this.checked.includes(key)) ? others : [...others, ...keys]
  }

  press(key) {
    const rows = this.rows()
    const index = rows.findIndex(({ item }) => item.id === this.focused)
    const { item, parent, siblings } = rows[index]
    const canToggle = isBranch(item) && !item.disabled
    const targets = { ArrowDown: rows[index + 1], ArrowUp: rows[index - 1], Home: rows[0], End: rows.at(-1) }

    if (canToggle && key === (this.isOpen(item) ? 'ArrowLeft' : 'ArrowRight'))
      this.expanded = toggled(this.expanded, item.id)
    else if (key === 'ArrowLeft') targets[key] = parent
    else if (key === 'ArrowRight' && this.isOpen(item)) targets[key] = rows[index + 1]
    else if (key === ' ') this.check(item)
    else if (key === 'Enter' && !item.disabled) this.selected = toggled(this.selected, item.id)
    else if (key === '*') {
      const opened = siblings.filter((each) => isBranch(each) && !each.disabled).map(({ id }) => id)
      this.expanded = [...new Set([...this.expanded, ...opened])]
    }
    this.focused = targets[key]?.item.id ?? this.focused
  }

  describe() {
    return this.rows().map(({ item, siblings, level }) =>
      [
        item.id,
        level,
        `${siblings.indexOf(item) + 1}/${siblings.length}`,
        isBranch(item) ? this.isOpen(item) : null,
        this.selected.includes(item.id),
        this.checkOf(item),
      ].join(),
    )
  }
}

const describePage = () =>
  $$('[role=treeitem]').map((row) =>
    [
      row.textContent,
      row.ariaLevel,
      `${row.ariaPosInSet}/${row.ariaSetSize}`,
      row.ariaExpanded,
      row.ariaSelected,
      row.ariaChecked,
    ].join(),
  )

const pick = (array, number) => array[number % array.length]
const siblingsOf = (state, item) =>
  flatten(state.items).find((each) => each.children?.includes(item))?.children ?? state.items
const childrenOf = (item) => ((item.children ??= []), item.children)

function takeOut(state, item) {
  const siblings = siblingsOf(state, item)
  siblings.splice(siblings.indexOf(item), 1)
}

/** What an app does to its data. Each gets the state, two of the items, and a number that no earlier step had. */
const CHANGES = {
  add: (_, item, __, serial) => childrenOf(item).unshift(...outline(`new${serial}`)),
  remove: (state, item) => flatten([item]).length < flatten(state.items).length && takeOut(state, item),
  move(state, item, target) {
    if (flatten([item]).includes(target)) return
    takeOut(state, item)
    childrenOf(target).push(item)
  },
  reverse: (state, item) => siblingsOf(state, item).reverse(),
  copy: (state) => (state.items = JSON.parse(JSON.stringify(state.items))),
  disable: (_, item) => (item.disabled = !item.disabled),
  fold: (state, item) => (state.expanded = toggled(state.expanded, item.id)),
}

const KEYS = [
  'ArrowDown',
  'ArrowDown',
  'ArrowUp',
  'ArrowLeft',
  'ArrowRight',
  'ArrowRight',
  'Home',
  'End',
  '*',
  ' ',
  'Enter',
]
const step = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...KEYS) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(99), fc.nat(99)) },
)

/** After a change of data, focus is on the same row, on the nearest branch above it, or else on any row that shows. */
function expectedFocus(model) {
  const shown = model.rows().map(({ item }) => item)
  const holders = shown.filter((item) => flatten([item]).some(({ id }) => id === model.focused))
  return holders.length ? [holders.at(-1).id] : shown.map(({ id }) => id)
}

async function runSteps(steps) {
  const state = reactive({ items: outline(START), expanded: [], checked: [], selected: [] })
  const models = 'v-model="selected" v-model:expanded="expanded" v-model:checked="checked"'
  const wrapper = await render(tree(`multiple ${models}`, CHECKBOX), () => state)
  const model = new Model(state.items)
  $('[role=treeitem]').focus()

  try {
    for (const [serial, each] of steps.entries()) {
      if (typeof each === 'string') {
        model.press(each)
        await press(each)
      } else {
        const all = flatten(state.items)
        CHANGES[each[0]](state, pick(all, each[1]), pick(all, each[2]), serial)
        Object.assign(model, { items: state.items, expanded: [...state.expanded] })
        await flushPromises()
        expect(expectedFocus(model)).toContain(document.activeElement.textContent)
        model.focused = document.activeElement.textContent
      }
      expect(describePage()).toEqual(model.describe())
      expect(document.activeElement.textContent).toBe(model.focused)
      expect($$('[tabindex="0"]')).toEqual([document.activeElement])
      for (const name of ['expanded', 'checked', 'selected'])
        expect(state[name].toSorted()).toEqual(model[name].toSorted())
    }
  } finally {
    wrapper.unmount()
  }
}

test('a tree agrees with its model after every random key and change of data', { timeout: 600_000 }, () =>
  fc.assert(fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 50 }), runSteps), {
    seed: SEED,
    numRuns: RUNS,
  }),
)
