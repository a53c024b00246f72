<script setup lang="ts">
import { AnimatePresence, Motion } from 'motion-v'
import * as Menu from 'plinth-vue/menu'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <Menu.Root v-slot="{ open }">
        <Menu.Trigger class="demo-button">Transition</Menu.Trigger>
        <Menu.Positioner :side-offset="6">
          <Transition name="slide" appear>
            <Menu.Popup v-if="open" class="demo-popup demo-menu">
              <Menu.Item class="demo-item">Reply</Menu.Item>
              <Menu.Item class="demo-item">Forward</Menu.Item>
            </Menu.Popup>
          </Transition>
        </Menu.Positioner>
      </Menu.Root>

      <Menu.Root v-slot="{ open }">
        <Menu.Trigger class="demo-button">Motion</Menu.Trigger>
        <Menu.Positioner :side-offset="6">
          <AnimatePresence>
            <Menu.Popup v-if="open" class="demo-popup demo-menu" as-child>
              <Motion
                :initial="{ opacity: 0, scale: 0.7 }"
                :animate="{ opacity: 1, scale: 1 }"
                :exit="{ opacity: 0, scale: 0.7 }"
              >
                <Menu.Item class="demo-item">Reply</Menu.Item>
                <Menu.Item class="demo-item">Forward</Menu.Item>
              </Motion>
            </Menu.Popup>
          </AnimatePresence>
        </Menu.Positioner>
      </Menu.Root>
    </div>
  </div>
</template>

<style scoped>
.slide-enter-active,
.slide-leave-active {
  transition: all 250ms;
}
.slide-enter-from,
.slide-leave-to {
  opacity: 0;
  translate: 0 12px;
}
</style>
