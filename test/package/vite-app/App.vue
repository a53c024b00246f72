<script setup lang="ts">
import { Menu, useMenu } from 'plinth-vue'
import { ref } from 'vue'
import EntryMenu from './EntryMenu.vue'
import WrappedMenu from './WrappedMenu.vue'

const { mounted, getTriggerProps, getPositionerProps, getPopupProps, getItemProps } = useMenu({
  sideOffset: 4,
})
const picked = ref('')
const actions = ['Cut', 'Copy'].map((name, id) => ({
  id,
  name,
  off: id === 0,
  run: () => (picked.value = `Edit: ${name}`),
}))
</script>

<template>
  <button v-bind="getTriggerProps()">Edit</button>
  <div v-if="mounted" v-bind="getPositionerProps()">
    <ul v-bind="getPopupProps()">
      <li
        v-for="a in actions"
        :key="a.id"
        v-bind="getItemProps({ value: a.id, disabled: a.off }, { onClick: a.run })"
      >
        {{ a.name }}
      </li>
    </ul>
  </div>
  <!-- The resolver imports these. -->
  <MenuRoot
    ><MenuTrigger>Parts</MenuTrigger
    ><MenuPositioner
      ><MenuPopup><MenuItem @click="picked = 'Parts: Copy'">Copy</MenuItem></MenuPopup></MenuPositioner
    ></MenuRoot
  >
  <Menu.Root
    ><Menu.Trigger>Namespace</Menu.Trigger
    ><Menu.Positioner
      ><Menu.Popup
        ><Menu.Item @click="picked = 'Namespace: Copy'">Copy</Menu.Item></Menu.Popup
      ></Menu.Positioner
    ></Menu.Root
  >
  <WrappedMenu label="Wrapped" @open-change="(open) => open || (picked = 'Wrapped: Copy')">
    <Menu.Item>Copy</Menu.Item>
  </WrappedMenu>
  <EntryMenu @pick="picked = $event" />
  <output data-ready="true">{{ picked }}</output>
</template>
