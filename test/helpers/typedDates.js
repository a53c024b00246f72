import { flushPromises } from '@vue/test-utils'
import { $, $$, fill, press } from './render.js'

export const texts = () => $$('.it').map((input) => input.value)

/** Types a text in an input, and leaves it. */
export async function enter(selector, text) {
  $(selector).focus()
  await fill(selector, text)
  $(selector).blur()
  await flushPromises()
}

/** Puts the caret in the input, and presses Up or Down for each direction. Returns the model after each. */
export async function step(model, caret, directions) {
  const values = []
  $('#input').focus()
  $('#input').setSelectionRange(caret, caret)
  for (const direction of directions) {
    await press(direction > 0 ? 'ArrowUp' : 'ArrowDown')
    values.push(model.value)
  }
  return values
}
