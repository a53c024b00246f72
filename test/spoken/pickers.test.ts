import { describe, test } from 'vitest'
import { inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

const TRIGGER_STATE = inFirefox(maybe('expanded'))
/** Orca sometimes repeats the input's name and role before its new state. */
const expanded = (name) => [maybe(`${name} editable combo box`), 'expanded']

describe('select', () => {
  test('says the value that was picked', async () => {
    await show({ example: 'select' })
    await press('Tab').toHear('Size', 'combo box', 'Choose a size', 'opens listbox')
    await press('Enter').toHear('list box', 'Adults panel', 'Small', '1 of 3', TRIGGER_STATE)
    await press('Down').toHear('Medium', '2 of 3')
    await press('Enter').toHear('Size', 'combo box', 'Medium', 'opens listbox')
    await press('s').toHear('Small')
  })

  test('with several values, and styles', async () => {
    const subtitles = (value) => ['Subtitles', 'combo box', value, 'opens listbox']
    await show({ demo: 'select/Multiple' })
    await press('Tab').toHear(subtitles('French'))
    await press('Enter').toHear('multi-select', 'List with 6 items', 'French', '3 of 6', TRIGGER_STATE)
    await press('Down').toHear('Hindi', 'not selected', '4 of 6')
    await press('Space').toHear('selected')
    await press('Escape').toHear(subtitles('French, Hindi'))
  })
})

describe('combobox', () => {
  test('says each option, and the one that was picked', async () => {
    await show({ example: 'combobox' })
    await press('Tab').toHear('Fruit', 'editable combo box', 'opens listbox')
    await press('Down').toHear('List with 3 items', 'Apple', 'not selected', '1 of 3', TRIGGER_STATE)
    await press('Down').toHear('Banana', 'not selected', '2 of 3')
    await press('Enter').toHear('Fruit', 'editable combo box', 'Banana', 'opens listbox', maybe('Banana'))
  })

  test('says an Empty that the opening key fills', async () => {
    await show({ example: 'combobox' })
    await pressAll('Tab')
    await press('z').toHear(expanded('Fruit'), 'No such fruit')
  })

  test('says a Status that is there on opening', async () => {
    await show({ demo: 'combobox/Server' })
    await pressAll('Tab')
    await press('Down').toHear(expanded('Country'), 'Type to search')
  })

  test('with its input in the popup', async () => {
    await show({ demo: 'combobox/InputInPopup' })
    await press('Tab').toHear('Country', 'combo box', 'Choose a country', 'opens dialog')
    const option = ['List with 36 items', 'Argentina', 'not selected', '1 of 36']
    await press('Enter').toHear(
      'dialog',
      'Country',
      'editable combo box',
      'opens listbox',
      option,
      TRIGGER_STATE,
    )
    await press('Enter').toHear('Country', 'combo box', 'Argentina', 'opens dialog')
  })

  test('with chips', async () => {
    await show({ demo: 'combobox/Chips' })
    await press('Tab').toHear('Chosen', 'tool bar', 'Languages', 'editable combo box', 'opens listbox')
    await press('Left').toHear('Rust', 'panel')
    await press('Delete').toHear(maybe('Go panel'), 'Rust removed')
    await pressAll('Right')
    await press('Backspace').toHear('Go removed')
  })
})

describe('autocomplete', () => {
  test('says each suggestion', async () => {
    await show({ example: 'autocomplete' })
    await press('Tab').toHear('Where to?', 'editable combo box', 'opens listbox')
    await press('i').toHear(expanded('Where to?'))
    await press('Down').toHear('List with 3 items', 'Iceland', 'not selected', '1 of 3')
  })
})

test('list', async () => {
  await show({ example: 'list' })
  await press('Tab').toHear('Stones', 'multi-select', 'List with 2 items', 'Basalt', 'not selected', '1 of 2')
  await press('Down').toHear('Marble', 'not selected', '2 of 2')
  await press('Space').toHear('selected')
})
