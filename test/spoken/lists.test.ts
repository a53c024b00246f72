import { test } from 'vitest'
import { inChromium, maybe, press, pressAll, show } from './harness/listener.js'

test('a listbox says its name, its group, each item, and a selection', async () => {
  await show({ example: 'listbox' })
  await press('Tab').toHear('Stone list box', 'Igneous panel', 'Basalt', '1 of 2')
  await press('Down').toHear('Granite', '2 of 2')
  await press('Space').toHear('selected')
})

test('a command list says its input first, and then the item that Enter would run', async () => {
  await show({ demo: 'listbox/Commands' })
  const first = ['Commands List with 6 items', 'Archive', 'not selected', '1 of 6']
  await press('Tab').toHear('Command editable combo box', inChromium('opens listbox'), first)
  await press('d').toHear(maybe('Commands List with 3 items'), 'Duplicate', 'not selected', '1 of 3')
  await press('Enter').toHear('Ran “Duplicate”')
})

test('a tree says each row with its level, and each opening and closing once', async () => {
  await show({ example: 'tree' })
  await press('Tab').toHear('Food tree', 'Fruit', 'collapsed', '1 of 2', 'tree level 1')
  await press('Right').toHear('expanded')
  await press('Left').toHear('collapsed')
  await press('Right').toHear('expanded')
  await press('Right').toHear('Fig', '1 of 1', 'tree level 2')
  await press('Space').toHear('selected')
})

test("a tree says a row's check, and its change", async () => {
  await show({ demo: 'tree/Permissions' })
  await pressAll('Tab', 'Tab')
  await press('Down').toHear('Content', 'expanded', '2 of 3', 'partly checked')
  await press('Space').toHear('checked')
  await pressAll('Down', 'Down')
  // Orca has no words for a leaf whose `aria-checked` changes.
  await press('Space').toHear(maybe('blank'), 'not checked')
  await pressAll('Up', 'Left')
  await press('Space').toHear('checked')
})

test('a tree says each step of a move', async () => {
  await show({ demo: 'tree/Explorer' })
  await pressAll('Tab', 'End')
  await press('Ctrl+x').toHear(
    'Picked up notes.txt',
    'Choose a place with the arrow keys',
    'Enter drops, and Escape cancels',
  )
  await press('Up').toHear('Inside Shared')
  await press('Up').toHear('Before Shared')
  await press('Enter').toHear(
    maybe('notes.txt', '3 of 4', 'tree level 1'),
    'Dropped notes.txt',
    'Before Shared',
  )
})

test('a tags input says what is added, refused, edited and removed', async () => {
  await show({ example: 'tags-input' })
  await press('Tab').toHear('Topics entry')
  await pressAll('x')
  await press('comma').toHear('x added')
  await pressAll('x')
  await press('Enter').toHear('x is already there')
  await pressAll('Backspace')
  await press('Left').toHear('x panel')
  await press('Enter').toHear('Edit x', 'entry', 'x selected')
  await pressAll('z')
  await press('Enter').toHear(maybe('z panel'), 'z added')
  await press('Delete').toHear(maybe('Topics entry'), 'z removed')
})

test('a virtual list counts all its rows, and says only the focused one as others come and go', async () => {
  await show({ example: 'virtualizer' })
  await press('Tab').toHear('Rows list box', 'Row 0', '1 of 100000')
  await press('End').toHear('Row 99999', '100000 of 100000')
  await pressAll('Prior', 'Prior')
  await press('Up').toHear('Row 99978', '99979 of 100000')
  await press('Up').toHear('Row 99977', '99978 of 100000')
})

test('a virtual tree says that a branch closes, once', async () => {
  await show({ demo: 'virtualizer/Tree' })
  await pressAll('Tab', 'Right')
  await press('Left').toHear('collapsed')
})
