<script setup vapor>
import { Menu, PreviewCard, SwitchUnstyled } from 'plinth-vue'
import { ref } from 'vue'

const { log, state } = window
const checked = ref(false)
</script>

<template>
  <Menu.Root>
    <Menu.Trigger id="trigger" v-slot="{ open }">{{ open ? 'Open' : 'Closed' }}</Menu.Trigger>
    <Menu.Positioner>
      <Menu.Popup id="popup">
        <Menu.Item v-for="row in state.rows" :key="row" :disabled="!state.shown" @click="log.push(row)">{{
          row
        }}</Menu.Item>
        <Menu.CheckboxItem v-model="checked">Wrap</Menu.CheckboxItem>
        <Menu.Root>
          <Menu.SubmenuTrigger>Share</Menu.SubmenuTrigger>
          <Menu.Positioner
            ><Menu.Popup><Menu.Item @click="log.push('Mail')">Mail</Menu.Item></Menu.Popup></Menu.Positioner
          >
        </Menu.Root>
      </Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
  <SwitchUnstyled v-model="checked" :components-props="{ input: { id: 'switch' } }" />
  <PreviewCard.Root :delay="0">
    <PreviewCard.Trigger href="#">Link</PreviewCard.Trigger>
    <PreviewCard.Positioner><PreviewCard.Popup class="card">Card</PreviewCard.Popup></PreviewCard.Positioner>
  </PreviewCard.Root>
</template>
