<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import { useTemplateRef } from 'vue'
import '../theme.css'
import '../popup.css'

const dialog = useTemplateRef('dialog')
</script>

<template>
  <div class="demo-stage">
    <Menu.Root modal>
      <Menu.Trigger class="demo-button">Project</Menu.Trigger>
      <Menu.Backdrop class="demo-backdrop" />
      <Menu.Positioner :side-offset="6" align="start">
        <Menu.Popup class="demo-popup demo-menu demo-fade">
          <Menu.LinkItem class="demo-item" href="#/menubar">
            Go to Menubar
          </Menu.LinkItem>
          <Menu.LinkItem class="demo-item" href="#/list" target="_blank">
            Open List in a new tab
          </Menu.LinkItem>
          <Menu.Separator class="demo-separator" />
          <Menu.Item class="demo-item" @click="dialog?.showModal()">
            Delete…
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
    <dialog
      ref="dialog"
      class="demo-popup"
      aria-label="Delete this project?"
      style="padding: 12px 28px 24px"
    >
      <p>Delete this project?</p>
      <form method="dialog" class="demo-row">
        <button class="demo-button">Keep</button>
        <button class="demo-button">Delete</button>
      </form>
    </dialog>
  </div>
</template>
