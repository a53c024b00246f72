<script setup lang="ts">
import {
  AlertDialog,
  BadgeUnstyled,
  createToastManager,
  Dialog,
  Drawer,
  Popover,
  Toast,
  Tooltip,
  useAlertDialog,
  usePopover,
  useToast,
  useTooltip,
  Button,
  ContextMenu,
  Menu,
  MenuCheckboxItem,
  MenuItem,
  MenuLinkItem,
  MenuPopup,
  MenuPositioner,
  MenuRadioGroup,
  MenuRoot,
  MenuTrigger,
  PreviewCard,
  SwitchUnstyled,
  useContextMenu,
  useList,
  useMenu,
  usePreviewCard,
  useSwitch,
} from 'plinth-vue'
import { ref } from 'vue'
import { RouterLink } from 'vue-router'

const menu = useMenu<{ id: number }>()
const card = usePreviewCard<string>()
const context = useContextMenu<number>()
const list = useList({ items: [{ name: 'a' }] })
const { getInputProps } = useSwitch()
const confirmation = useAlertDialog<{ id: number }, boolean>()
const popover = usePopover<string>()
const tooltip = useTooltip<number>()
const toastManager = createToastManager<{ url: string }>()
const own = useToast<number>()
const snapPoint = ref<string | number | null>(1)
const open = ref(false)
const size = ref<'s' | 'm'>('s')
const text = ref('')
const box = ref<HTMLElement>()
</script>

<template>
  <MenuRoot
    v-slot="{ payload }"
    v-model:open="open"
    :handle="menu"
    @open-change="(next, { reason }) => next && reason === 'escape-key'"
  >
    {{ payload?.id.toFixed() }}
    <!-- @vue-expect-error -->
    {{ payload?.name }}
    <MenuTrigger id="a" :handle="menu" :payload="{ id: 1 }" type="button" data-test="x" aria-label="More" />
    <MenuPositioner side="inline-end" :anchor="box" :container="box" :collision-boundary="box">
      <MenuPopup :final-focus="() => box" :class-name="({ side }) => side.toUpperCase()">
        <MenuItem v-slot="{ highlighted }" @click="$event.preventBaseUIHandler()">{{
          highlighted satisfies boolean
        }}</MenuItem>
        <MenuItem as="a" href="#" />
        <MenuItem :as="RouterLink" to="/" />
        <MenuLinkItem href="#" target="_blank" />
        <MenuItem
          ><template #render="{ props, state }"
            ><li v-bind="props">{{ state.disabled }}</li></template
          ></MenuItem
        >
        <MenuCheckboxItem v-model="open" @checked-change="(checked) => checked satisfies boolean" />
        <MenuRadioGroup v-model="size" @value-change="(value) => value satisfies 's' | 'm'" />
        <MenuRadioGroup v-model:value="size" />
      </MenuPopup>
    </MenuPositioner>
  </MenuRoot>
  <Menu.Root default-open><Menu.Trigger /></Menu.Root>
  <Menu.Root :loop-focus="false" @item-highlighted="(item, { label }) => item?.id ?? label?.length">
    <Menu.Trigger open-on-hover :delay="0" />
    <Menu.Positioner :side-offset="({ anchor }) => anchor.height" :collision-avoidance="{ side: 'shift' }">
      <Menu.Viewport v-slot="{ transitioning }">{{ transitioning satisfies boolean }}</Menu.Viewport>
    </Menu.Positioner>
    <!-- @vue-expect-error -->
    <Menu.Positioner :collision-avoidance="{ side: 'slide' }" />
  </Menu.Root>
  <PreviewCard.Root v-slot="{ payload }" :handle="card"
    >{{ payload?.length }}<PreviewCard.Positioner alignment="start"
  /></PreviewCard.Root>
  <ContextMenu.Root v-slot="{ payload }" :handle="context">{{ payload?.toFixed() }}</ContextMenu.Root>
  <Dialog.Root
    v-model:open="open"
    modal="trap-focus"
    @open-change="(_, { reason }) => reason === 'close-press'"
  >
    <Dialog.Popup v-slot="{ nested }" :initial-focus="(type) => type === 'touch'">{{
      nested satisfies boolean
    }}</Dialog.Popup>
  </Dialog.Root>
  <AlertDialog.Root v-slot="{ payload }" :handle="confirmation">
    {{ payload?.id.toFixed() }}
    <AlertDialog.Close :value="true" />
    <!-- @vue-expect-error -->
    <AlertDialog.Trigger :handle="confirmation" :payload="{ id: 'one' }" />
  </AlertDialog.Root>
  <Drawer.Root v-model:snap-point="snapPoint" :snap-points="['10rem', 1]" swipe-direction="up" />
  <!-- @vue-expect-error -->
  <Drawer.Root swipe-direction="bottom" />
  <Popover.Root v-slot="{ payload }" :handle="popover">{{ payload?.length }}</Popover.Root>
  <Tooltip.Root v-slot="{ payload }" :handle="tooltip" track-cursor-axis="x">{{
    payload?.toFixed()
  }}</Tooltip.Root>
  <!-- @vue-expect-error -->
  <Dialog.Root :handle="popover" />
  <Toast.Provider v-slot="{ toasts }" :toast-manager>
    <Toast.Root v-for="toast in toasts" :key="toast.id" :toast>{{ toast.data?.url.length }}</Toast.Root>
    <!-- @vue-expect-error -->
    <Toast.Root />
  </Toast.Provider>
  <p v-for="toast in own.toasts.value" :key="toast.id" v-bind="own.getRootProps(toast)">
    {{ toast.data?.toFixed() }}
  </p>
  <button v-bind="confirmation.getCloseProps({ value: true })" />
  <SwitchUnstyled
    v-model="open"
    name="a"
    :components="{ Thumb: 'i' }"
    :components-props="{ input: ({ checked }) => ({ title: `${checked}` }) }"
  />
  <BadgeUnstyled :badge-content="1" component="div" />
  <Button type="submit" focusable-when-disabled />

  <button v-bind="menu.getTriggerProps({ onClick: (event) => event.clientX })" />
  <a v-bind="card.getTriggerProps({ href: '#' })" />
  <div v-bind="menu.getPositionerProps()">
    <ul v-bind="menu.getPopupProps()">
      <li v-bind="menu.getItemProps({ value: 1 })" />
    </ul>
  </div>
  <svg v-bind="menu.getArrowProps()" />
  <Teleport :to="menu.container.value" />
  <ul v-bind="list.getRootProps()">
    <li v-bind="list.getItemProps({ name: 'a' })" />
  </ul>
  <input v-bind="getInputProps()" />
  <RouterLink to="/" v-bind="menu.getItemProps()" />

  <!-- @vue-expect-error -->
  <MenuPositioner side="up" />
  <!-- @vue-expect-error -->
  <MenuRoot :delay="'long'" />
  <!-- @vue-expect-error -->
  <MenuRoot :handle="card" />
  <!-- @vue-expect-error -->
  <MenuTrigger :handle="menu" :payload="{ id: 'one' }" />
  <!-- @vue-expect-error -->
  <MenuItem href="#" />
  <!-- @vue-expect-error -->
  <MenuItem :as="RouterLink" />
  <!-- @vue-expect-error -->
  <MenuItem v-slot="{ checked }">{{ checked }}</MenuItem>
  <!-- @vue-expect-error -->
  <MenuCheckboxItem v-model="text" />
  <!-- @vue-expect-error -->
  <SwitchUnstyled :components="{ Badge: 'i' }" />
  <!-- @vue-expect-error -->
  <li v-bind="list.getItemProps('a')" />
</template>
