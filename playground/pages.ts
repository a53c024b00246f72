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
    slug: 'list',
    title: 'List',
    summary: 'A highlight and a selection over an array: the listbox pattern, as a composable.',
    demos: [
      ['Listbox', 'A listbox', 'With multiple selection, try Shift and Ctrl+A.'],
      ['Virtual', '100,000 items', 'Keys and typeahead go by the data, not by what is rendered.'],
    ],
  },
  {
    slug: 'controls',
    title: 'Controls',
    summary:
      'A switch, a badge, a button and a separator, each with as little or as much structure as you want.',
    demos: [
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
