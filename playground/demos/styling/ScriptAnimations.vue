<script setup lang="ts">
import { AnimatePresence, Motion } from 'motion-v'
import { Menu } from 'plinth-vue'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <div class="row">
    <Menu.Root v-slot="{ open }">
      <Menu.Trigger class="button">Transition</Menu.Trigger>
      <Menu.Positioner :side-offset="6">
        <Transition name="slide" appear>
          <Menu.Popup v-if="open" class="popup menu">
            <Menu.Item class="item">Reply</Menu.Item>
            <Menu.Item class="item">Forward</Menu.Item>
          </Menu.Popup>
        </Transition>
      </Menu.Positioner>
    </Menu.Root>

    <Menu.Root v-slot="{ open }">
      <Menu.Trigger class="button">Motion</Menu.Trigger>
      <Menu.Positioner :side-offset="6">
        <AnimatePresence>
          <Menu.Popup v-if="open" class="popup menu" as-child>
            <Motion
              :initial="{ opacity: 0, scale: 0.7 }"
              :animate="{ opacity: 1, scale: 1 }"
              :exit="{ opacity: 0, scale: 0.7 }"
            >
              <Menu.Item class="item">Reply</Menu.Item>
              <Menu.Item class="item">Forward</Menu.Item>
            </Motion>
          </Menu.Popup>
        </AnimatePresence>
      </Menu.Positioner>
    </Menu.Root>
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
