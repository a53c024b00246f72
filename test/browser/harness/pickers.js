import { click, eventually, expectAttribute, expectGone, expectShown, expectToSettle, run } from './user.js'

/** Test steps for a select, a combobox or an autocomplete whose control has the class `it`. */

export const control = () =>
  run(() => {
    const { x, y, width, height } = all('.it')[0].getBoundingClientRect()
    return { x: x + width / 2, y: y + height / 2 }
  })

export const focusControl = () => run(() => all('.it')[0].focus())

export async function open() {
  await click(await control())
  await expectShown('#popup')
}

export const expectOpen = () => expectToSettle(() => expectAttribute('#popup', 'data-open').toBe(''))
export const expectClosed = () => expectToSettle(() => expectGone('#popup'))
export const expectOnControl = () => eventually(() => focused().matches('.it')).toBe(true)
export const expectValue = (value) => expectToSettle(() => eventually(() => state.value).toEqual(value))
export const expectText = (text) =>
  expectToSettle(() => eventually(() => all('input.it')[0].value).toBe(text))

export const expectItems = (...texts) =>
  eventually(() => all('[role=option]').map((item) => item.textContent.trim())).toEqual(texts)

/**
 * Expects that only the item with this text is highlighted, and that it has focus or is the active descendant.
 * Without a text, expects no highlight.
 */
export const expectActive = (text) =>
  eventually(() => {
    const id = focused().getAttribute('aria-activedescendant')
    const active = id ? document.getElementById(id) : focused()
    const highlighted = all('[data-highlighted]')
    return highlighted.length || id
      ? highlighted.map((item) => item === active && item.textContent.trim())
      : []
  }).toEqual(text === undefined ? [] : [text])
