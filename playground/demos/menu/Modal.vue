<script setup lang="ts">
import { RouterLink } from 'vue-router'
import {
  MenuBackdrop,
  MenuItem,
  MenuLinkItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuSeparator,
  MenuTrigger,
} from 'plinth-vue'
import { useTemplateRef } from 'vue'
import '../theme.css'
import '../popup.css'

const dialog = useTemplateRef('dialog')
</script>

<template>
  <MenuRoot modal>
    <MenuTrigger class="button">Project</MenuTrigger>
    <MenuBackdrop class="backdrop" />
    <MenuPositioner :side-offset="6" align="start">
      <MenuPopup class="popup menu fade">
        <MenuLinkItem class="item" :as="RouterLink" to="/menubar">
          Go to Menubar
        </MenuLinkItem>
        <MenuLinkItem class="item" href="#/list" target="_blank">
          Open List in a new tab
        </MenuLinkItem>
        <MenuSeparator class="separator" />
        <MenuItem class="item" @click="dialog?.showModal()">Delete…</MenuItem>
      </MenuPopup>
    </MenuPositioner>
  </MenuRoot>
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
