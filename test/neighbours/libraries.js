/** Markup for each library's modal dialog, which `shown` opens, and for its teleported popover and select. */
export const libraries = [
  {
    library: 'Reka UI',
    dialog: (content) => `
      <RDialogRoot v-model:open="shown">
        <RDialogPortal>
          <RDialogOverlay style="position: fixed; inset: 0; z-index: 50" />
          <RDialogContent style="position: fixed; top: 50%; left: 50%; translate: -50% -50%; z-index: 50; overflow: auto; background: white">
            <RDialogTitle>Title</RDialogTitle><RDialogDescription>Text</RDialogDescription>${content}
          </RDialogContent>
        </RDialogPortal>
      </RDialogRoot>`,
    popover: (content) => `
      <RPopoverRoot>
        <span id="opener"><RPopoverTrigger>More</RPopoverTrigger></span>
        <RPopoverPortal><RPopoverContent>${content}</RPopoverContent></RPopoverPortal>
      </RPopoverRoot>`,
    select: `
      <RSelectRoot v-model="choice">
        <RSelectTrigger id="opener">Pick</RSelectTrigger>
        <RSelectPortal>
          <RSelectContent position="popper"><RSelectItem value="Large"><RSelectItemText>Large</RSelectItemText></RSelectItem></RSelectContent>
        </RSelectPortal>
      </RSelectRoot>`,
  },
  {
    library: 'Ark UI',
    dialog: (content) => `
      <ADialogRoot v-model:open="shown" lazy-mount unmount-on-exit>
        <Teleport to="body">
          <ADialogBackdrop style="position: fixed; inset: 0; z-index: 50" />
          <ADialogPositioner style="position: fixed; inset: 0; z-index: 50; display: grid; place-items: center">
            <ADialogContent style="overflow: auto; background: white"><ADialogTitle>Title</ADialogTitle>${content}</ADialogContent>
          </ADialogPositioner>
        </Teleport>
      </ADialogRoot>`,
    popover: (content) => `
      <APopoverRoot lazy-mount unmount-on-exit>
        <span id="opener"><APopoverTrigger>More</APopoverTrigger></span>
        <Teleport to="body"><APopoverPositioner><APopoverContent>${content}</APopoverContent></APopoverPositioner></Teleport>
      </APopoverRoot>`,
    select: `
      <ASelectRoot :collection="sizes" lazy-mount unmount-on-exit @value-change="choice = $event.value[0]">
        <span id="opener"><ASelectTrigger>Pick</ASelectTrigger></span>
        <Teleport to="body">
          <ASelectPositioner><ASelectContent><ASelectItem item="Large">Large</ASelectItem></ASelectContent></ASelectPositioner>
        </Teleport>
      </ASelectRoot>`,
  },
  {
    library: 'Element Plus',
    dialog: (content) => `<ElDialog v-model="shown" title="Title">${content}</ElDialog>`,
    popover: (content) =>
      `<ElPopover trigger="click"><template #reference><button id="opener">More</button></template>${content}</ElPopover>`,
    select: '<div id="opener"><ElSelect v-model="choice"><ElOption value="Large" /></ElSelect></div>',
  },
  {
    library: 'PrimeVue',
    dialog: (content) => `<PDialog v-model:visible="shown" modal header="Title">${content}</PDialog>`,
    popover: (content) =>
      `<button id="opener" @click="$refs.popover.toggle($event)">More</button><PPopover ref="popover">${content}</PPopover>`,
    select: `<div id="opener"><PSelect v-model="choice" :options="['Large']" fluid /></div>`,
  },
  {
    library: 'Vuetify',
    // This library's dialog returns focus only to its own activator element.
    returnsFocus: false,
    dialog: (content) =>
      `<VDialog v-model="shown" width="400"><VCard title="Title"><VCardText>${content}</VCardText></VCard></VDialog>`,
    popover: (content) => `
      <VMenu :close-on-content-click="false">
        <template #activator="{ props }"><button id="opener" v-bind="props">More</button></template>
        <VCard>${content}</VCard>
      </VMenu>`,
    select: `<div id="opener"><VSelect v-model="choice" :items="['Large']" hide-details /></div>`,
  },
]
