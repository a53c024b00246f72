import { useContextMenu, useMenu, useMenubar, usePreviewCard } from 'plinth-vue'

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

export const subjects = {
  MenuParts: fromParts(`<MenuRoot ${rootProps}>${trigger}${content}</MenuRoot>`),
  MenuComposable: fromComposable(useMenu, button, list),
  MenuInPlace: {
    ...fromComposable(useMenu, button, list),
    template: `${button}<div v-if="mounted || place.keepMounted" id="positioner" v-bind="getPositionerProps()">${list}</div>`,
  },
  MenubarParts: fromParts(`<Menubar><MenuRoot ${rootProps}>${trigger}${content}</MenuRoot></Menubar>`),
  MenubarComposable: fromComposable(useBarMenu, `<div v-bind="getBarProps()">${button}</div>`, list),
  ContextParts: fromParts(`
    <ContextMenuRoot ${rootProps}>
      <ContextMenuTrigger id="trigger" v-if="!root.noTrigger" tabindex="0" style="width: 80px">Edit</ContextMenuTrigger>
      ${content}
    </ContextMenuRoot>`),
  ContextComposable: fromComposable(
    useContextMenu,
    `<div id="trigger" v-if="!root.noTrigger" tabindex="0" style="width: 80px" v-bind="getTriggerProps()">Edit</div>`,
    list,
  ),
  CardParts: fromParts(`
    <PreviewCardRoot :delay="30" :close-delay="30" ${rootProps}>
      <PreviewCardTrigger id="trigger" v-if="!root.noTrigger" href="#followed">Edit</PreviewCardTrigger>
      <PreviewCardPositioner id="positioner" v-bind="place">
        <PreviewCardPopup id="popup" class="card">Preview</PreviewCardPopup>
      </PreviewCardPositioner>
    </PreviewCardRoot>`),
  CardComposable: fromComposable(
    (parameters) => usePreviewCard({ delay: 30, closeDelay: 30, ...parameters }),
    `<a id="trigger" v-if="!root.noTrigger" href="#followed" v-bind="getTriggerProps()">Edit</a>`,
    `<div id="popup" class="card" v-bind="getPopupProps()">Preview</div>`,
  ),
}
