import { describe, test } from 'vitest'
import { inChromium, inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

/** Firefox counts the items of each group apart, and Chromium counts through. */
const position = (throughout, inGroup) => [inChromium(throughout), inFirefox(inGroup)]
const TRIGGER_STATE = inFirefox(maybe('expanded'))

describe('menu', () => {
  test('with each kind of item', async () => {
    const button = ['View', 'collapsed', 'push button', 'opens menu']
    await show({ example: 'menu' })
    await press('Tab').toHear(button)
    await press('Enter').toHear(
      maybe('View'),
      'menu',
      'Page panel',
      'Reload',
      position('1 of 5', '1 of 2'),
      TRIGGER_STATE,
    )
    await press('Down').toHear('Source', position('2 of 5', '2 of 2'))
    await press('Down').toHear('Wrap lines', 'check menu item', 'not checked', position('3 of 5', '1 of 2'))
    await press('Down').toHear(
      'Large text',
      'not selected',
      'radio menu item',
      position('4 of 5', '1 of 1'),
      maybe('panel'),
    )
    await press('Enter').toHear(button)
  })

  test('with a submenu', async () => {
    const trigger = ['Export as', 'collapsed', position('2 of 4', '2 of 3'), 'opens menu']
    await show({ demo: 'menu/Nested' })
    await pressAll('Tab', 'Enter')
    await press('Down').toHear(trigger)
    await press('Right').toHear(maybe('Export as'), 'menu', 'PDF', '1 of 3')
    await press('Left').toHear(maybe('File menu'), trigger)
    await press('Escape').toHear('File', 'collapsed', 'push button', 'opens menu')
  })

  test('with a filter', async () => {
    await show({ demo: 'menu/Filter' })
    await pressAll('Tab')
    const field = ['dialog', 'Filter offices', 'entry', 'Filter…']
    const item = ['Office: Zürich menu', 'Americas panel', 'Bogotá', position('1 of 7', '1 of 3')]
    await press('Enter').toHear(field, item, TRIGGER_STATE)
    await press('x').toHear(maybe('Filter offices entry x'), 'No such office')
    await press('Escape').toHear('Office: Zürich', 'collapsed', 'push button', 'opens menu')
  })
})

test('menubar', async () => {
  await show({ example: 'menubar' })
  await press('Tab').toHear('File', 'collapsed', '1 of 2', 'opens menu')
  await press('Down').toHear('menu', 'New', '1 of 2')
  await press('Right').toHear('Edit', 'menu', 'Cut', '1 of 2')
  await press('Escape').toHear('Edit', 'collapsed', '2 of 2', 'opens menu')
})

test('context menu', async () => {
  await show({ example: 'context-menu' })
  await press('Tab').toHear('A photo')
  await press('Shift+F10').toHear('Photo', 'menu', 'Rotate', '1 of 1', inChromium(maybe('Rotate 1 of 1')))
  await press('Escape').toHear('A photo')
})
