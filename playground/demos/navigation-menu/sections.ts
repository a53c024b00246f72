export const sections = {
  Popups: [
    { to: '/menu', title: 'Menu', about: 'Actions behind a button' },
    { to: '/dialog', title: 'Dialog', about: 'A window over the page' },
    { to: '/drawer', title: 'Drawer', about: 'A panel to swipe away' },
    { to: '/tooltip', title: 'Tooltip', about: 'A hint on hover' },
  ],
  Pickers: [
    { to: '/select', title: 'Select', about: 'A list to choose from' },
    { to: '/combobox', title: 'Combobox', about: 'A list to search' },
    { to: '/autocomplete', title: 'Autocomplete', about: 'Text, with ideas' },
  ],
}
