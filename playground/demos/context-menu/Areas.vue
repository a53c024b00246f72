<script setup lang="ts">
import * as ContextMenu from 'plinth-vue/context-menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const picked = ref('')
</script>

<template>
  <div class="demo-stage">
    <ContextMenu.Root>
      <ContextMenu.Trigger class="area" tabindex="0">
        Right-click the desk, or the note.
        <ContextMenu.Root>
          <ContextMenu.Trigger class="sticky" tabindex="0">
            Order more marble
          </ContextMenu.Trigger>
          <ContextMenu.Positioner>
            <ContextMenu.Popup class="demo-popup demo-menu demo-fade">
              <ContextMenu.Item class="demo-item" @click="picked = 'Pin'">
                Pin
              </ContextMenu.Item>
              <ContextMenu.Item
                class="demo-item"
                @click="picked = 'Throw away'"
              >
                Throw away
              </ContextMenu.Item>
            </ContextMenu.Popup>
          </ContextMenu.Positioner>
        </ContextMenu.Root>
      </ContextMenu.Trigger>
      <ContextMenu.Positioner>
        <ContextMenu.Popup class="demo-popup demo-menu demo-fade">
          <ContextMenu.Item class="demo-item" @click="picked = 'New note'">
            New note
          </ContextMenu.Item>
          <ContextMenu.SubmenuRoot>
            <ContextMenu.SubmenuTrigger class="demo-item">
              Arrange
            </ContextMenu.SubmenuTrigger>
            <ContextMenu.Positioner :side-offset="4" :align-offset="-6">
              <ContextMenu.Popup class="demo-popup demo-menu demo-fade">
                <ContextMenu.Item class="demo-item" @click="picked = 'By date'">
                  By date
                </ContextMenu.Item>
                <ContextMenu.Item
                  class="demo-item"
                  @click="picked = 'By colour'"
                >
                  By colour
                </ContextMenu.Item>
              </ContextMenu.Popup>
            </ContextMenu.Positioner>
          </ContextMenu.SubmenuRoot>
        </ContextMenu.Popup>
      </ContextMenu.Positioner>
    </ContextMenu.Root>
    <p class="demo-note">{{ picked }}</p>
  </div>
</template>

<style scoped>
.area {
  box-sizing: border-box;
  width: min(100%, 340px);
  height: 250px;
  padding: 18px;
  border: 1.5px dashed var(--demo-muted);
  border-radius: 12px;
  color: var(--demo-muted);
  user-select: none;
}
.sticky {
  width: 110px;
  height: 84px;
  margin: 50px 0 0 auto;
  padding: 14px;
  background: #fbe9a1;
  box-shadow: var(--demo-shadow);
  color: #3d3200;
  rotate: 2deg;
}
</style>
