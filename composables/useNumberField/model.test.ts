import { flushPromises } from '@vue/test-utils'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { numberField, slider } from '../../test/helpers/controls.js'
import { $, click, press, render, sent } from '../../test/helpers/render.js'

const RANDOM = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 100) }

const oneOf = fc.constantFrom

/**
 * Edits an input as a browser does. Its text is a list of cells, each with what it means: a digit, nothing for a
 * separator that the field wrote, or `?` for one that the user typed.
 */
class Editor {
  undone = []
  done = []
  clipboard = []

  constructor(input) {
    this.input = input
    this.readFormatted()
  }

  readFormatted() {
    this.cells = [...this.input.value].map((text) => ({ text, means: /\d/.test(text) ? text : '' }))
  }

  get meaning() {
    return this.cells.map(({ means }) => means).join('')
  }

  async show(cells, selection, inputType, data = null) {
    this.cells = cells
    this.input.value = textOf(cells)
    this.input.setSelectionRange(...selection)
    this.input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType, data }))
    await flushPromises()
  }

  /** An edit that `joins` the one before is undone with it. */
  async replace([start, end], added, inputType, joins = false) {
    if (start === end && !added.length) return
    if (!joins || !this.done.length) this.done.push({ cells: this.cells, selection: [start, end] })
    this.undone = []
    const caret = start + added.length
    await this.show(
      this.cells.toSpliced(start, end - start, ...added),
      [caret, caret],
      inputType,
      textOf(added) || null,
    )
  }

  async take(range, inputType) {
    const taken = this.cells.slice(...range)
    await this.replace(range, [], inputType)
    return taken
  }

  async undo() {
    const step = this.done.pop()
    if (!step) return
    this.undone.push({ step, cells: this.cells })
    await this.show(step.cells, step.selection, 'historyUndo')
  }

  async redo() {
    const { step, cells } = this.undone.pop() ?? {}
    if (!step) return
    this.done.push(step)
    await this.show(cells, [cells.length, cells.length], 'historyRedo')
  }
}

const textOf = (cells) => cells.map(({ text }) => text).join('')

const digitCells = (digits) => [...digits].map((text) => ({ text, means: text }))

const EDITS = {
  async type(editor, range, { digits }) {
    for (const [index, cell] of digitCells(digits).entries()) {
      const caret = range[0] + index
      await editor.replace(index ? [caret, caret] : range, [cell], 'insertText', index > 0)
    }
  },
  typeSeparator: (editor, range, { group }) =>
    editor.replace(range, [{ text: group, means: '?' }], 'insertText'),
  backspace: (editor, [start, end]) =>
    editor.take([start === end ? Math.max(start - 1, 0) : start, end], 'deleteContentBackward'),
  async cut(editor, range) {
    if (range[0] < range[1]) editor.clipboard = await editor.take(range, 'deleteByCut')
  },
  paste: (editor, range) =>
    editor.clipboard.length && editor.replace(range, editor.clipboard, 'insertFromPaste'),
  pasteGrouped(editor, range, { group }) {
    editor.clipboard = []
    const cells = digitCells('90817').toSpliced(2, 0, { text: group, means: '' })
    return editor.replace(range, cells, 'insertFromPaste')
  },
  async drag(editor, range, { place }) {
    const dragged = await editor.take(range, 'deleteByDrag')
    const to = place % (editor.cells.length + 1)
    await editor.replace([to, to], dragged, 'insertFromDrop', true)
  },
  undo: (editor) => editor.undo(),
  redo: (editor) => editor.redo(),
}

const edit = fc.record({
  name: oneOf(...Object.keys(EDITS), 'undo', 'undo', 'redo', 'backspace'),
  place: fc.nat(20),
  from: fc.nat(20),
  length: oneOf(0, 0, 1, 2, 3, 20),
  digits: fc.nat(99).map(String),
})

test.each(['en', 'de', 'fr', 'de-CH', 'en-IN', 'pt-BR'])(
  'in %s, separators that the field wrote are grouping after any history of edits',
  async (locale) => {
    const group = new Intl.NumberFormat(locale).formatToParts(1e6)[1].value
    const checked = new Set()
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1000, max: 9999999 }),
        fc.array(edit, { minLength: 4, maxLength: 14 }),
        async (first, edits) => {
          const value = ref(first)
          const field = numberField('name="it" v-model="value" :locale')
          const wrapper = await render(`<form>${field}</form>`, () => ({ value, locale }))
          try {
            const editor = new Editor($('.it'))
            for (const { name, from, length, ...details } of edits) {
              const start = length === 20 ? 0 : from % (editor.cells.length + 1)
              await EDITS[name](editor, [start, Math.min(start + length, editor.cells.length)], {
                group,
                ...details,
              })
              expect($('.it').value).toBe(textOf(editor.cells))
              // How a separator that the user typed is read is the parser's business.
              if (editor.meaning.includes('?')) continue
              const meant = editor.meaning ? Number(editor.meaning) : null
              expect([value.value, sent()]).toEqual([meant, [['it', String(meant ?? '')]]])
              if ($('.it').value.includes(group)) checked.add(name)
            }
          } finally {
            wrapper.unmount()
          }
        },
      ),
      { ...RANDOM, numRuns: RANDOM.numRuns / 2 },
    )
    expect([...checked]).toEqual(expect.arrayContaining(['type', 'backspace', 'cut', 'drag', 'undo', 'redo']))
  },
  30_000,
)

test('Undo tells the text that the field wrote from the same text typed over it', async () => {
  const value = ref(1234)
  await render(numberField('v-model="value" locale="en"'), () => ({ value }))
  const editor = new Editor($('.it'))
  await EDITS.type(editor, [0, 5], { digits: '1,2345' })
  expect(value.value).toBe(1.2345)
  await editor.undo()
  await editor.redo()
  expect(value.value).toBe(1.2345)
  await editor.undo()
  await EDITS.type(editor, [5, 5], { digits: '5' })
  expect(value.value).toBe(12345)
})

const range = fc.record({
  min: oneOf(0, -5, 0.05, 1),
  span: oneOf(1, 10, 25.5, 100),
  step: oneOf(1, 4, 0.1, 0.3, 0.001, 7),
  largeStep: oneOf(undefined, 2.5),
})

const keyPress = fc.tuple(
  oneOf('ArrowUp', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Home', 'End', '#more', '#less'),
  oneOf({}, { shiftKey: true }, { altKey: true }),
)

test.each([
  ['a number field', numberField('v-bind="props" :format="{ maximumFractionDigits: 1 }"'), '.it'],
  ['a number field that snaps', numberField('v-bind="props" snap-on-step'), '.it'],
  ['a slider', slider('v-bind="props"'), 'input'],
])(
  'steps leave %s on a whole step within its limits',
  async (_, markup, input) => {
    await fc.assert(
      fc.asyncProperty(range, fc.array(keyPress, { minLength: 3 }), async ({ span, ...props }, presses) => {
        const { min, step } = props
        const wrapper = await render(`<form>${markup}</form>`, () => ({
          props: { ...props, max: min + span, name: 'it' },
        }))
        try {
          for (const [key, modifiers] of [['ArrowUp'], ...presses]) {
            if (!key.startsWith('#')) await press(key, modifiers, $(input))
            else if ($(key)) await click(key, modifiers)
            const value = Number(sent()[0][1])
            const steps = (value - min) / step
            expect(steps).toBeCloseTo(Math.round(steps), 6)
            expect(value).toBeGreaterThanOrEqual(min)
            expect(value).toBeLessThanOrEqual(min + span)
          }
        } finally {
          wrapper.unmount()
        }
      }),
      { ...RANDOM, numRuns: RANDOM.numRuns / 2 },
    )
  },
  30_000,
)
