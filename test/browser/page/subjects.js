import {
  useAlertDialog,
  useCombobox,
  useContextMenu,
  useDatePicker,
  useDialog,
  useDrawer,
  useMenu,
  useMenubar,
  usePopover,
  usePreviewCard,
  useSelect,
  useTooltip,
} from 'plinth-vue'

// Each family, once from parts and once from composables, with the same ids, props and texts.

const props = { root: { default: () => ({}) }, place: { default: () => ({}) } }
const report = (open, { reason }) => window.log.push(`${open ? 'open' : 'close'}:${reason}`)
const NAMES = ['Cut', 'Copy', 'Paste']

const content = `
  <MenuPositioner id="positioner" v-bind="place">
    <MenuPopup id="popup">
      <MenuItem v-for="name in NAMES" :key="name" @click="$emit('pick', name)">{{ name }}</MenuItem>
    </MenuPopup>
  </MenuPositioner>`

const fromParts = (template) => ({ props, emits: ['pick'], setup: () => ({ report, NAMES }), template })

const fromComposable = (use, trigger, body) => ({
  props,
  emits: ['pick'],
  setup: ({ root, place }) => ({ NAMES, ...use({ ...root, ...place, onOpenChange: report }) }),
  template: `
    ${trigger}
    <Teleport v-if="mounted || place.keepMounted" :to="container">
      <div id="positioner" v-bind="getPositionerProps()">${body}</div>
    </Teleport>`,
})

const list = `
  <ul id="popup" v-bind="getPopupProps()">
    <li v-for="name in NAMES" :key="name" v-bind="getItemProps({ value: name }, { onClick: () => $emit('pick', name) })">{{ name }}</li>
  </ul>`

const button = `<button id="trigger" v-if="!root.noTrigger" v-bind="getTriggerProps()">Edit</button>`
const trigger = `<MenuTrigger id="trigger" v-if="!root.noTrigger">Edit</MenuTrigger>`
const rootProps = `v-bind="(({ noTrigger, ...rest }) => rest)(root)" @open-change="report"`

function useBarMenu(parameters) {
  const menubar = useMenubar()
  return { ...useMenu({ ...parameters, menubar }), getBarProps: menubar.getRootProps }
}

const anchoredParts = (family, attributes = '') =>
  fromParts(`
    <${family}Root ${attributes} ${rootProps}>
      <${family}Trigger id="trigger" v-if="!root.noTrigger">Edit</${family}Trigger>
      <${family}Positioner id="positioner" side="bottom" v-bind="place">
        <${family}Popup id="popup" class="card">Preview</${family}Popup>
      </${family}Positioner>
    </${family}Root>`)

const card = `<div id="popup" class="card" v-bind="getPopupProps()">Preview</div>`

/** A dialog made of parts. Its slot is rendered before its close button. */
const dialogParts = (family) =>
  fromParts(`
    <${family}Root ${rootProps}>
      <${family}Trigger id="trigger" v-if="!root.noTrigger">Edit</${family}Trigger>
      <${family}Backdrop id="backdrop" class="backdrop" v-bind="place" />
      <${family}Popup id="popup" class="dialog" v-bind="place">
        <${family}Title>Title</${family}Title><slot /><${family}Close>Close</${family}Close>
      </${family}Popup>
    </${family}Root>`)

const dialogBody = `
  <div id="backdrop" class="backdrop" v-bind="getBackdropProps()" />
  <div id="popup" class="dialog" v-bind="getPopupProps()">
    <h2 v-bind="getTitleProps()">Title</h2><slot /><button v-bind="getCloseProps()">Close</button>
  </div>`

const dialogComposable = (use) => ({
  ...fromComposable(use),
  template: `${button}<Teleport v-if="mounted || place.keepMounted" :to="container">${dialogBody}</Teleport>`,
})

const eachName = `v-for="name in NAMES" :key="name"`
const options = `<li ${eachName} v-bind="getItemProps({ value: name }, { onClick: () => $emit('pick', name) })">{{ name }}</li>`
const pickerItems = (family) =>
  `<${family}Item ${eachName} :value="name" @click="$emit('pick', name)">{{ name }}</${family}Item>`

export const subjects = {
  SelectParts: fromParts(`
    <SelectRoot :modal="false" ${rootProps}>
      <SelectTrigger id="trigger" v-if="!root.noTrigger">Edit</SelectTrigger>
      <SelectPositioner id="positioner" :align-item-with-trigger="false" v-bind="place">
        <SelectPopup id="popup" class="list">${pickerItems('Select')}</SelectPopup>
      </SelectPositioner>
    </SelectRoot>`),
  SelectComposable: fromComposable(
    (parameters) => useSelect({ modal: false, alignItemWithTrigger: false, ...parameters }),
    button,
    `<div class="list" v-bind="getPopupProps({ id: 'popup' })">${options}</div>`,
  ),
  ComboboxParts: fromParts(`
    <ComboboxRoot ${rootProps}>
      <ComboboxInput id="trigger" v-if="!root.noTrigger" size="4" />
      <ComboboxPositioner id="positioner" v-bind="place">
        <ComboboxPopup id="popup" class="list"><ComboboxList>${pickerItems('Combobox')}</ComboboxList></ComboboxPopup>
      </ComboboxPositioner>
    </ComboboxRoot>`),
  ComboboxComposable: fromComposable(
    (parameters) => useCombobox({ inputInPopup: true, ...parameters }),
    button,
    `<div class="list" v-bind="getPopupProps({ id: 'popup' })">
      <input size="4" v-bind="getInputProps()" /><div v-bind="getListProps()">${options}</div>
    </div>`,
  ),
  DialogParts: dialogParts('Dialog'),
  DialogComposable: dialogComposable(useDialog),
  DialogInPlace: {
    ...fromComposable(useDialog),
    template: `<div>${button}<template v-if="mounted || place.keepMounted">${dialogBody}</template></div>`,
  },
  AlertDialogParts: dialogParts('AlertDialog'),
  AlertDialogComposable: dialogComposable(useAlertDialog),
  DrawerParts: dialogParts('Drawer'),
  DrawerComposable: dialogComposable(useDrawer),
  PopoverParts: anchoredParts('Popover'),
  PopoverComposable: fromComposable(usePopover, button, card),
  DatePickerParts: fromParts(`
    <DatePickerRoot :modal="false" ${rootProps}>
      <DatePickerTrigger id="trigger" v-if="!root.noTrigger">Edit</DatePickerTrigger>
      <DatePickerPositioner id="positioner" align="center" v-bind="place">
        <DatePickerPopup id="popup" class="card">Preview</DatePickerPopup>
      </DatePickerPositioner>
    </DatePickerRoot>`),
  DatePickerComposable: fromComposable(
    (parameters) => useDatePicker({ modal: false, align: 'center', ...parameters }),
    `<div v-bind="getRootProps()">${button}</div>`,
    card,
  ),
  TooltipParts: anchoredParts('Tooltip', ':delay="30"'),
  TooltipComposable: fromComposable(
    (parameters) => useTooltip({ delay: 30, side: 'bottom', ...parameters }),
    button,
    card,
  ),
  MenuParts: fromParts(`<MenuRoot ${rootProps}>${trigger}${content}</MenuRoot>`),
  MenuComposable: fromComposable(useMenu, button, list),
  MenuInPlace: {
    ...fromComposable(useMenu, button, list),
    template: `${button}<div v-if="mounted || place.keepMounted" id="positioner" v-bind="getPositionerProps()">${list}</div>`,
  },
  MenubarParts: fromParts(`<Menubar><MenuRoot ${rootProps}>${trigger}${content}</MenuRoot></Menubar>`),
  MenubarComposable: fromComposable(useBarMenu, `<div v-bind="getBarProps()">${button}</div>`, list),
  ContextMenuParts: fromParts(`
    <ContextMenuRoot ${rootProps}>
      <ContextMenuTrigger id="trigger" v-if="!root.noTrigger" tabindex="0" style="width: 80px">Edit</ContextMenuTrigger>
      ${content}
    </ContextMenuRoot>`),
  ContextMenuComposable: fromComposable(
    useContextMenu,
    `<div id="trigger" v-if="!root.noTrigger" tabindex="0" style="width: 80px" v-bind="getTriggerProps()">Edit</div>`,
    list,
  ),
  PreviewCardParts: fromParts(`
    <PreviewCardRoot :delay="30" :close-delay="30" ${rootProps}>
      <PreviewCardTrigger id="trigger" v-if="!root.noTrigger" href="#followed">Edit</PreviewCardTrigger>
      <PreviewCardPositioner id="positioner" v-bind="place">
        <PreviewCardPopup id="popup" class="card">Preview</PreviewCardPopup>
      </PreviewCardPositioner>
    </PreviewCardRoot>`),
  PreviewCardComposable: fromComposable(
    (parameters) => usePreviewCard({ delay: 30, closeDelay: 30, ...parameters }),
    `<a id="trigger" v-if="!root.noTrigger" href="#followed" v-bind="getTriggerProps()">Edit</a>`,
    card,
  ),
}
