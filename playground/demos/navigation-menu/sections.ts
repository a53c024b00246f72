export const sections = {
  Popups: [
    { href: '#/menu', title: 'Menu', about: 'Actions behind a button' },
    { href: '#/dialog', title: 'Dialog', about: 'A window over the page' },
    { href: '#/drawer', title: 'Drawer', about: 'A panel to swipe away' },
    { href: '#/tooltip', title: 'Tooltip', about: 'A hint on hover' },
  ],
  Pickers: [
    { href: '#/select', title: 'Select', about: 'A list to choose from' },
    { href: '#/combobox', title: 'Combobox', about: 'A list to search' },
    {
      href: '#/autocomplete',
      title: 'Autocomplete',
      about: 'Text, with ideas',
    },
  ],
}
