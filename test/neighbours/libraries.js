/** Markup for each library's modal dialog, which `shown` opens, and for its teleported popover and select. */
export const libraries = [
  {
    library: 'Reka UI',
    dialog: (content) => `
      <DialogRoot v-model:open="shown">
        <DialogPortal>
          <DialogOverlay style="position: fixed; inset: 0; z-index: 50" />
          <DialogContent style="position: fixed; top: 50%; left: 50%; translate: -50% -50%; z-index: 50; overflow: auto; background: white">
            <DialogTitle>Title</DialogTitle><DialogDescription>Text</DialogDescription>${content}
          </DialogContent>
        </DialogPortal>
      </DialogRoot>`,
    popover: (content) => `
      <PopoverRoot>
        <span id="opener"><PopoverTrigger>More</PopoverTrigger></span>
        <PopoverPortal><PopoverContent>${content}</PopoverContent></PopoverPortal>
      </PopoverRoot>`,
    select: `
      <SelectRoot v-model="choice">
        <SelectTrigger id="opener">Pick</SelectTrigger>
        <SelectPortal>
          <SelectContent position="popper"><SelectItem value="Large"><SelectItemText>Large</SelectItemText></SelectItem></SelectContent>
        </SelectPortal>
      </SelectRoot>`,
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
    // Its dialog gives focus only to an activator of its own.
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
