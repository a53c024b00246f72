<script setup lang="ts">
import {
  ContextMenuRoot,
  ContextMenuTrigger,
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuSubmenuTrigger,
} from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const picked = ref('')
</script>

<template>
  <ContextMenuRoot>
    <ContextMenuTrigger class="area" tabindex="0">
      Right-click the desk, or the note.
      <ContextMenuRoot>
        <ContextMenuTrigger class="sticky" tabindex="0">
          Order more marble
        </ContextMenuTrigger>
        <MenuPositioner>
          <MenuPopup class="popup menu fade">
            <MenuItem class="item" @click="picked = 'Pin'">Pin</MenuItem>
            <MenuItem class="item" @click="picked = 'Throw away'">
              Throw away
            </MenuItem>
          </MenuPopup>
        </MenuPositioner>
      </ContextMenuRoot>
    </ContextMenuTrigger>
    <MenuPositioner>
      <MenuPopup class="popup menu fade">
        <MenuItem class="item" @click="picked = 'New note'">New note</MenuItem>
        <MenuRoot>
          <MenuSubmenuTrigger class="item">Arrange</MenuSubmenuTrigger>
          <MenuPositioner :side-offset="4" :align-offset="-6">
            <MenuPopup class="popup menu fade">
              <MenuItem class="item" @click="picked = 'By date'">
                By date
              </MenuItem>
              <MenuItem class="item" @click="picked = 'By colour'">
                By colour
              </MenuItem>
            </MenuPopup>
          </MenuPositioner>
        </MenuRoot>
      </MenuPopup>
    </MenuPositioner>
  </ContextMenuRoot>
  <p class="note">{{ picked }}</p>
</template>

<style scoped>
.area {
  box-sizing: border-box;
  width: min(100%, 340px);
  height: 250px;
  padding: 18px;
  border: 1.5px dashed var(--muted);
  border-radius: 12px;
  color: var(--muted);
  user-select: none;
}
.sticky {
  width: 110px;
  height: 84px;
  margin: 50px 0 0 auto;
  padding: 14px;
  background: #fbe9a1;
  box-shadow: var(--shadow);
  color: #3d3200;
  rotate: 2deg;
}
</style>
