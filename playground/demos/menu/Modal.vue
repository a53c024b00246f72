<script setup lang="ts">
import { RouterLink } from 'vue-router'
import { Menu } from 'plinth-vue'
import { useTemplateRef } from 'vue'
import '../theme.css'
import '../popup.css'

const dialog = useTemplateRef('dialog')
</script>

<template>
  <Menu.Root modal>
    <Menu.Trigger class="button">Project</Menu.Trigger>
    <Menu.Backdrop class="backdrop" />
    <Menu.Positioner :side-offset="6" align="start">
      <Menu.Popup class="popup menu fade">
        <Menu.LinkItem class="item" :as="RouterLink" to="/menubar">
          Go to Menubar
        </Menu.LinkItem>
        <Menu.LinkItem class="item" href="#/list" target="_blank">
          Open List in a new tab
        </Menu.LinkItem>
        <Menu.Separator class="separator" />
        <Menu.Item class="item" @click="dialog?.showModal()">Delete…</Menu.Item>
      </Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
  <dialog
    ref="dialog"
    class="popup"
    aria-label="Delete this project?"
    style="padding: 12px 28px 24px"
  >
    <p>Delete this project?</p>
    <form method="dialog" class="row">
      <button class="button">Keep</button>
      <button class="button">Delete</button>
    </form>
  </dialog>
</template>
