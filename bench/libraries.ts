export interface Library {
  label: string
  /** The source of a module that defines `start(props)` in a page. */
  client: string
  /** The source of a module whose default export renders props to HTML. */
  server: string
  isPeer?: boolean
  /** @default true */
  hasCard?: boolean
  /** The exports, and their package, for each family. */
  sizes?: Record<string, [names: string, from?: string]>
}

const vue = (name: string, label: string, extra?: Partial<Library>): Library => ({
  label,
  client: `import { createApp } from 'vue'; import App from './pages/${name}.vue'
    window.start = (props) => void createApp(App, props).mount('#app')`,
  server: `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; import App from './pages/${name}.vue'
    export default (props) => renderToString(createSSRApp(App, props))`,
  ...extra,
})

const menuParts = 'MenuRoot, MenuTrigger, MenuPositioner, MenuItem'
const checkboxParts = 'CheckboxRoot, CheckboxIndicator'
const dialogParts = 'DialogRoot, DialogTrigger, DialogTitle'
const selectParts = 'SelectRoot, SelectTrigger, SelectItem, SelectItemText'
const comboboxParts = 'ComboboxRoot, ComboboxInput, ComboboxItem'

export const libraries = {
  floor: vue('floor', 'Floor'),
  bare: vue('bare', 'Bare parts'),
  plinth: vue('plinth', 'Plinth', {
    sizes: {
      menu: [`${menuParts}, MenuPopup`],
      card: ['PreviewCardRoot, PreviewCardTrigger, PreviewCardPositioner, PreviewCardPopup'],
      dialog: [`${dialogParts}, DialogBackdrop, DialogPopup, DialogClose`],
      tooltip: ['TooltipRoot, TooltipTrigger, TooltipPositioner, TooltipPopup'],
      checkbox: [checkboxParts],
      select: [`${selectParts}, SelectValue, SelectPositioner, SelectPopup`],
      combobox: [`${comboboxParts}, ComboboxPositioner, ComboboxPopup, ComboboxList`],
    },
  }),
  composables: vue('composables', 'Composables', {
    sizes: {
      menu: ['useMenu'],
      card: ['usePreviewCard'],
      dialog: ['useDialog'],
      tooltip: ['useTooltip'],
      checkbox: ['useCheckbox'],
      select: ['useSelect'],
      combobox: ['useCombobox'],
    },
  }),
  handle: vue('handle', 'Shared handle', { hasCard: false }),
  reka: vue('reka', 'Reka', {
    isPeer: true,
    sizes: {
      menu: [
        'DropdownMenuRoot, DropdownMenuTrigger, DropdownMenuPortal, DropdownMenuContent, DropdownMenuItem',
        'reka-ui',
      ],
      card: ['HoverCardRoot, HoverCardTrigger, HoverCardPortal, HoverCardContent', 'reka-ui'],
      dialog: [`${dialogParts}, DialogPortal, DialogOverlay, DialogContent, DialogClose`, 'reka-ui'],
      tooltip: ['TooltipProvider, TooltipRoot, TooltipTrigger, TooltipPortal, TooltipContent', 'reka-ui'],
      checkbox: [checkboxParts, 'reka-ui'],
      select: [`${selectParts}, SelectValue, SelectPortal, SelectContent, SelectViewport`, 'reka-ui'],
      combobox: [`${comboboxParts}, ComboboxAnchor, ComboboxPortal, ComboboxContent`, 'reka-ui'],
    },
  }),
  ark: vue('ark', 'Ark', {
    isPeer: true,
    sizes: {
      menu: [`${menuParts}, MenuContent`, '@ark-ui/vue/menu'],
      card: [
        'HoverCardRoot, HoverCardTrigger, HoverCardPositioner, HoverCardContent',
        '@ark-ui/vue/hover-card',
      ],
      dialog: [
        `${dialogParts}, DialogBackdrop, DialogPositioner, DialogContent, DialogCloseTrigger`,
        '@ark-ui/vue/dialog',
      ],
      tooltip: ['TooltipRoot, TooltipTrigger, TooltipPositioner, TooltipContent', '@ark-ui/vue/tooltip'],
      checkbox: [`${checkboxParts}, CheckboxControl, CheckboxHiddenInput`, '@ark-ui/vue/checkbox'],
      select: [
        `${selectParts}, SelectValueText, SelectPositioner, SelectContent, SelectHiddenSelect, createListCollection`,
        '@ark-ui/vue/select',
      ],
      combobox: [
        `${comboboxParts}, ComboboxControl, ComboboxPositioner, ComboboxContent, createListCollection`,
        '@ark-ui/vue/combobox',
      ],
    },
  }),
  headless: vue('headless', 'Headless UI', {
    isPeer: true,
    hasCard: false,
    sizes: {
      menu: ['Menu, MenuButton, MenuItems, MenuItem', '@headlessui/vue'],
      dialog: ['Dialog, DialogPanel, DialogTitle', '@headlessui/vue'],
      select: ['Listbox, ListboxButton, ListboxOptions, ListboxOption', '@headlessui/vue'],
      combobox: ['Combobox, ComboboxInput, ComboboxOptions, ComboboxOption', '@headlessui/vue'],
    },
  }),
  base: {
    label: 'Base UI',
    isPeer: true,
    client: `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import App from './pages/base.js'
      window.start = (props) => createRoot(document.getElementById('app')).render(createElement(App, props))`,
    server: `import { createElement } from 'react'; import { renderToString } from 'react-dom/server'; import App from './pages/base.js'
      export default (props) => renderToString(createElement(App, props))`,
    sizes: {
      menu: [
        'Root, Trigger, Portal, Positioner, Popup, Item',
        './node_modules/@base-ui/react/menu/index.parts.mjs',
      ],
      card: [
        'Root, Trigger, Portal, Positioner, Popup',
        './node_modules/@base-ui/react/preview-card/index.parts.mjs',
      ],
      dialog: [
        'Root, Trigger, Portal, Backdrop, Popup, Title, Close',
        './node_modules/@base-ui/react/dialog/index.parts.mjs',
      ],
      tooltip: [
        'Root, Trigger, Portal, Positioner, Popup',
        './node_modules/@base-ui/react/tooltip/index.parts.mjs',
      ],
      checkbox: ['Root, Indicator', './node_modules/@base-ui/react/checkbox/index.parts.mjs'],
      select: [
        'Root, Trigger, Value, Portal, Positioner, Popup, Item, ItemText',
        './node_modules/@base-ui/react/select/index.parts.mjs',
      ],
      combobox: [
        'Root, Input, Portal, Positioner, Popup, List, Item',
        './node_modules/@base-ui/react/combobox/index.parts.mjs',
      ],
    },
  },
} satisfies Record<string, Library>

export function libraryNamed(name: string) {
  const library = (libraries as Record<string, Library>)[name]
  if (!library)
    throw new Error(`There is no library "${name}". Choose from ${Object.keys(libraries).join(', ')}.`)
  return library
}
