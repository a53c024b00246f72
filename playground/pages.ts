export interface Page {
  slug: string
  title: string
  summary: string
  /** The file in `demos/<slug>/`, its title, and what to try. */
  demos: [file: string, title: string, hint: string][]
}

export const pages: Page[] = [
  {
    slug: 'menu',
    title: 'Menu',
    summary:
      'A list of actions behind a button, for keyboard, mouse and touch. Plinth brings the behaviour; every style here is the demo’s own.',
    demos: [
      [
        'EditMenu',
        'From parts',
        'Select some text, then open Edit. Try the arrow keys, or type an item’s name.',
      ],
      ['EditMenuComposable', 'From a composable', 'The same menu with useMenu, on elements of your own.'],
      [
        'Placement',
        'Placement, offsets, hover and direction',
        'The side is a preference: the menu flips when there is no room.',
      ],
      [
        'Choices',
        'Checkbox items, radio items and groups',
        'State can live in a v-model, or in the item while the menu is kept mounted.',
      ],
      ['Nested', 'Submenus', 'Cut the corner on your way to a submenu: it waits for you.'],
      [
        'Composed',
        'All of that, from composables alone',
        'A submenu, a checkbox and radio items, with no Plinth component.',
      ],
      ['Horizontal', 'Orientation', 'Left and Right move through a horizontal menu.'],
      [
        'Modal',
        'Modal, links and a dialog',
        'Focus goes to the dialog, and comes back to the trigger after it.',
      ],
      ['CssAnimations', 'Animating with CSS', 'Transitions, keyframes and @starting-style.'],
      ['ScriptAnimations', 'Animating with Vue or Motion', 'The menu stays until the exit has played.'],
      [
        'Viewport',
        'From one trigger to the next',
        'Hover along the buttons: one menu moves, resizes and changes its content.',
      ],
      ['OwnElements', 'Your own elements', 'as, as-child, #render and class-name.'],
      ['Tailwind', 'With Tailwind', 'State is in data attributes, which Tailwind reads as variants.'],
    ],
  },
  {
    slug: 'big-menus',
    title: 'Big menus',
    summary: 'One menu for thousands of rows, a filter for dozens of items, and a virtualiser for the rest.',
    demos: [
      ['Filter', 'Filtering', 'Type “sao”. Focus stays in the field while the arrow keys move.'],
      ['Table', 'One menu, many triggers', 'Each row passes itself to the one menu as its payload.'],
      ['Virtual', '100,000 items', 'Press End, or type a number.'],
    ],
  },
  {
    slug: 'context-menu',
    title: 'Context menu',
    summary: 'The same menu parts, opened by a right click, a long press, the Menu key or Shift+F10.',
    demos: [
      ['Areas', 'Areas', 'The innermost area wins.'],
      ['Canvas', 'From code', 'A canvas has no elements to click, so it opens the menu at a point.'],
    ],
  },
  {
    slug: 'menubar',
    title: 'Menubar',
    summary: 'A row of menus with one tab stop, as in a desktop app.',
    demos: [
      ['Application', 'An application’s menus', 'Open one, then hover or press Right to reach the next.'],
    ],
  },
  {
    slug: 'dialog',
    title: 'Dialog',
    summary: 'A window over the page, which takes focus and hands it back.',
    demos: [
      ['Form', 'A form', 'Focus starts in the first field, and Tab stays inside. Enter saves.'],
      ['Nested', 'Nested, to confirm closing', 'Write something, then press Escape or click outside.'],
      ['Scrolling', 'Long text', 'The viewport scrolls, and the text starts at its beginning.'],
      ['Modality', 'Three kinds of modal', 'With each one open, try Tab, the wheel and the counter.'],
      [
        'Composable',
        'From a composable',
        'One dialog for every row, with useDialog on elements of your own.',
      ],
    ],
  },
  {
    slug: 'alert-dialog',
    title: 'Alert dialog',
    summary: 'A dialog that needs an answer: a press outside does not close it.',
    demos: [
      [
        'Ask',
        'Awaiting an answer',
        'Delete a branch from its menu. The handler waits for await ask(branch).',
      ],
    ],
  },
  {
    slug: 'drawer',
    title: 'Drawer',
    summary: 'A dialog at an edge of the screen, which a finger or a mouse can swipe away.',
    demos: [
      ['Directions', 'From each edge', 'Drag it back the way it came, or flick it.'],
      [
        'SnapPoints',
        'Snap points, with a list',
        'Drag it up. A finger scrolls the list once the drawer is fully open.',
      ],
      ['Nested', 'Nested', 'The drawer behind steps back, and comes forward as you drag the front one.'],
      ['Indent', 'An indent and a swipe area', 'Drag up from the strip at the bottom of the little screen.'],
      [
        'Keyboard',
        'A form above the keyboard',
        'Where there is an on-screen keyboard, the drawer makes room for it.',
      ],
    ],
  },
  {
    slug: 'popover',
    title: 'Popover',
    summary: 'A small dialog beside its button, for any content.',
    demos: [
      ['Share', 'With an arrow', 'Tab goes through it, then on from its button.'],
      ['Hover', 'On hover', 'Unlike a tooltip, it opens by a tap too, and may hold a link.'],
      [
        'Viewport',
        'One popup, many triggers',
        'Press one figure after another: the popup moves and resizes.',
      ],
    ],
  },
  {
    slug: 'tooltip',
    title: 'Tooltip',
    summary: 'A short hint for an element that is hovered, or focused by keyboard.',
    demos: [
      ['Toolbar', 'A toolbar in a provider', 'The first one waits; its neighbours then show at once.'],
      ['Cursor', 'Following the pointer', 'Move along the track.'],
      [
        'WithPopover',
        'A tooltip and a popover on one button',
        'The hint gives way while the popover is open.',
      ],
    ],
  },
  {
    slug: 'toast',
    title: 'Toast',
    summary:
      'Brief messages that leave focus where it is. F6 goes to them, and their time waits while you read.',
    demos: [
      [
        'Stack',
        'A stack, with undo, a promise and updates',
        'Add several. Hover to fan them out, and swipe one down or right.',
      ],
      ['Anchored', 'Anchored', 'A toast at the button that caused it.'],
      [
        'Manager',
        'From outside components',
        'A plain module adds these, and useToast shows them on elements of your own.',
      ],
    ],
  },
  {
    slug: 'preview-card',
    title: 'Preview card',
    summary:
      'A glimpse of where a link leads, for those who hover or tab to it. A tap just follows the link.',
    demos: [
      ['Prose', 'In a paragraph', 'The card attaches to the line that you are on.'],
      ['Placement', 'Placement, offsets, delay and direction', 'Rest the pointer on the link.'],
      [
        'Controlled',
        'Controlled, anchored elsewhere, with a backdrop',
        'Long content scrolls within the room that is available.',
      ],
      [
        'Shared',
        'One card for many links, from a composable',
        'Once it is open, it follows you from link to link.',
      ],
      [
        'Animations',
        'Animations and your own elements',
        'Transitions, keyframes, @starting-style and Motion.',
      ],
    ],
  },
  {
    slug: 'tabs',
    title: 'Tabs',
    summary: 'A row of tabs with one tab stop, and the panel of the one that is chosen.',
    demos: [
      ['Indicator', 'A sliding indicator', 'The arrow keys move, and Enter or Space chooses.'],
      ['Vertical', 'Vertical, with animated panels', 'Here Up and Down choose as they move.'],
      ['Closable', 'Added and closed', 'Press a cross, or Delete on a tab.'],
      ['Composable', 'From a composable', 'useTabs, on elements of your own.'],
    ],
  },
  {
    slug: 'accordion',
    title: 'Accordion',
    summary: 'Headings that each show and hide a panel. A collapsible is one such panel by itself.',
    demos: [
      ['Questions', 'One at a time', 'The height is animated in CSS. Press again while it moves.'],
      [
        'Findable',
        'Several, which the browser can search',
        'Use the browser’s find for “gneiss”, and its panel opens.',
      ],
      ['Collapsible', 'A collapsible', 'Type something, close it, and open it again.'],
    ],
  },
  {
    slug: 'toolbar',
    title: 'Toolbar',
    summary: 'Buttons, toggles, triggers, fields and links that share one tab stop.',
    demos: [
      [
        'Editor',
        'An editor’s bar',
        'Left and Right go through all of it, and leave the size field from the ends of its text.',
      ],
      [
        'Vertical',
        'Vertical, with a disabled group',
        'Lock it. Up and Down still reach the disabled buttons.',
      ],
    ],
  },
  {
    slug: 'navigation-menu',
    title: 'Navigation menu',
    summary: 'A site’s links, with buttons that show more of them in one shared popup.',
    demos: [
      [
        'Site',
        'One popup that moves and resizes',
        'Hover from one button to the next, or press Down on one.',
      ],
      ['Nested', 'A nested popup', 'Escape closes one level at a time.'],
      ['Inline', 'Nested in place', 'The inner menu has no popup of its own, and always shows one item.'],
      ['Composable', 'From a composable', 'useNavigationMenu, on elements of your own.'],
    ],
  },
  {
    slug: 'scroll-area',
    title: 'Scroll area',
    summary: 'The browser’s own scrolling, with scrollbars that you style.',
    demos: [
      ['Fade', 'Fading edges', 'An edge fades only while there is more beyond it.'],
      [
        'BothAxes',
        'Both axes, in either direction',
        'Drag a thumb, or press its track. The corner keeps the two apart.',
      ],
      ['Virtual', '100,000 rows, from a composable', 'useScrollArea hands its viewport to a virtualiser.'],
      ['InPopover', 'In a popover', 'The title stays, and the list takes the room that is left.'],
    ],
  },
  {
    slug: 'status',
    title: 'Status',
    summary: 'A progress bar, a meter and an avatar: things to read, which take no input.',
    demos: [
      ['Progress', 'Progress', 'The upload is simulated. It has no value until it has connected.'],
      ['Meter', 'A meter', 'An amount within a range, in any number format.'],
      ['Avatar', 'Avatars', 'One image loads, one is broken, and one is missing.'],
    ],
  },
  {
    slug: 'list',
    title: 'List',
    summary: 'A highlight and a selection over an array: the listbox pattern, as a composable.',
    demos: [
      ['Listbox', 'A listbox', 'With multiple selection, try Shift and Ctrl+A.'],
      ['Virtual', '100,000 items', 'Keys and typeahead go by the data, not by what is rendered.'],
    ],
  },
  {
    slug: 'forms',
    title: 'Forms',
    summary: 'A field names, describes and checks its control. A form takes the user to the first error.',
    demos: [
      [
        'SignUp',
        'Native rules, a slow check and a server',
        'The username “ada” is taken, and the server rejects any address at example.com.',
      ],
      ['VeeValidate', 'With vee-validate', 'It holds the values and the errors. Try seven guests.'],
      [
        'Zod',
        'With a Zod schema',
        'Send it empty: focus goes to the first error, and each clears as you type.',
      ],
      ['Composable', 'From composables', 'useForm and useField, on elements of your own. Write too much.'],
    ],
  },
  {
    slug: 'select',
    title: 'Select',
    summary: 'A button that opens a list, to choose one value or several.',
    demos: [
      [
        'Basic',
        'One value',
        'The chosen item opens over the button. Letters choose, even while it is closed.',
      ],
      ['Groups', 'A long list, with groups and scroll arrows', 'Rest the mouse on an arrow, or type a name.'],
      ['Multiple', 'Several values, which are objects', 'The list stays open while you choose.'],
      ['Form', 'Required, in a form', 'Order without choosing. Then choose, and reset.'],
      ['Composable', 'From a composable', 'useSelect, on elements of your own.'],
    ],
  },
  {
    slug: 'combobox',
    title: 'Combobox',
    summary: 'An input that narrows a list. Its value is always an item, or several.',
    demos: [
      ['Basic', 'One value', 'Type “acai”: case and accents do not count.'],
      ['InputInPopup', 'The input in the popup', 'It looks like a select until it opens.'],
      [
        'Chips',
        'Several values, as chips',
        'From the start of the input, Left goes to the chips, and Backspace removes one.',
      ],
      ['Groups', 'Groups', 'Type “land”. A group with no match goes.'],
      ['Server', 'Results from a server', 'This one is simulated. Type a digit to make it fail.'],
      ['Create', 'Creating an option', 'Type a label that is not there, and press Enter.'],
      ['SelectAll', 'Selecting all', 'The first item takes all that match.'],
      ['Virtual', '100,000 items', 'Press Up for the last one, or type a number.'],
      ['Composable', 'From a composable', 'useCombobox on elements of your own, with codes for values.'],
    ],
  },
  {
    slug: 'autocomplete',
    title: 'Autocomplete',
    summary: 'An input that takes any text, and suggests some.',
    demos: [
      ['Modes', 'Four modes', 'In each, type “ind” and press Down.'],
      ['Grid', 'A grid', 'All four arrow keys move through it.'],
      [
        'Palette',
        'A command palette',
        'The list is inline, in a dialog. Enter runs the highlighted command, and Escape closes.',
      ],
    ],
  },
  {
    slug: 'checkbox',
    title: 'Checkbox',
    summary: 'A box to tick, alone or in a group whose values make one list.',
    demos: [
      ['Single', 'In a plain form', 'Space ticks and Enter sends, as on a native one.'],
      ['Group', 'A group with a parent', 'The parent goes to all, to none, and back to your own choice.'],
    ],
  },
  {
    slug: 'radio',
    title: 'Radio',
    summary: 'One choice of several, with one tab stop.',
    demos: [
      ['Delivery', 'Required, with descriptions', 'Order without choosing, then use the arrow keys.'],
      ['Composable', 'From a composable', 'Swatches with useRadioGroup, on elements of your own.'],
    ],
  },
  {
    slug: 'toggle',
    title: 'Toggle',
    summary: 'A button that stays pressed, alone or in a group.',
    demos: [
      ['Single', 'A toggle', 'Its name stays the same, and its state changes.'],
      [
        'Group',
        'Any of several, and exactly one',
        'Tab moves between the groups, and the arrow keys within one.',
      ],
    ],
  },
  {
    slug: 'number-field',
    title: 'Number field',
    summary: 'A number that is typed, stepped or dragged, and shown in any locale and format.',
    demos: [
      ['Steppers', 'Steppers', 'Hold a button, or use the arrow keys or the wheel. Shift steps by ten.'],
      ['Scrub', 'A scrub area', 'Drag the label sideways. The edge of the screen does not stop you.'],
      ['Locales', 'Money and percentages', 'In German, try 1.5, then 1.500, then 1.2.3.'],
    ],
  },
  {
    slug: 'slider',
    title: 'Slider',
    summary: 'Thumbs on a track, for a number or a range.',
    demos: [
      ['Single', 'One value', 'It changes as you drag, and is committed when you let go.'],
      ['Range', 'Ranges and collisions', 'Drag one thumb into the other.'],
      ['Vertical', 'Vertical', 'Page Up and Page Down take large steps.'],
    ],
  },
  {
    slug: 'otp-field',
    title: 'OTP field',
    summary: 'A one-time code, with an input for each character and one tab stop.',
    demos: [
      ['Verify', 'Sent when complete', 'Type the code, or paste it with its dash.'],
      ['Kinds', 'Letters, and a mask', 'The reference turns to capitals, and the PIN is hidden.'],
    ],
  },
  {
    slug: 'controls',
    title: 'Controls',
    summary:
      'A switch, a badge, a button and a separator, each with as little or as much structure as you want.',
    demos: [
      [
        'SwitchParts',
        'A switch from parts',
        'The second holds text in its v-model, by true-value and false-value.',
      ],
      ['SwitchClasses', 'A switch, styled by its classes', 'It is a real form control.'],
      ['SwitchSlots', 'A switch with a slot replaced', 'The thumb is a component, and gets ownerState.'],
      ['SwitchComposable', 'A switch from useSwitch', 'All the structure is yours.'],
      ['Badges', 'Badges', 'Counts are capped, and zero is hidden unless you ask.'],
      ['Buttons', 'Buttons and a separator', 'A busy button keeps focus.'],
    ],
  },
  {
    slug: 'rendering',
    title: 'Rendering',
    summary: 'The helpers behind every part, for components of your own.',
    demos: [
      ['RenderProp', 'A render prop', 'One component, as any tag.'],
      [
        'RenderFunction',
        'A render function, with state and merged props',
        'State arrives as an argument, and as data attributes.',
      ],
      ['MergedRefs', 'Merged refs and typed props', 'The component and its user both hold the element.'],
    ],
  },
]
