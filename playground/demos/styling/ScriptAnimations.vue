<script setup lang="ts">
import { AnimatePresence, Motion } from 'motion-v'
import {
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuTrigger,
} from 'plinth-vue'
import '../theme.css'
import '../popup.css'
</script>

<template>
  <div class="row">
    <MenuRoot v-slot="{ open }">
      <MenuTrigger class="button">Transition</MenuTrigger>
      <MenuPositioner :side-offset="6">
        <Transition name="slide" appear>
          <MenuPopup v-if="open" class="popup menu">
            <MenuItem class="item">Reply</MenuItem>
            <MenuItem class="item">Forward</MenuItem>
          </MenuPopup>
        </Transition>
      </MenuPositioner>
    </MenuRoot>

    <MenuRoot v-slot="{ open }">
      <MenuTrigger class="button">Motion</MenuTrigger>
      <MenuPositioner :side-offset="6">
        <AnimatePresence>
          <MenuPopup v-if="open" class="popup menu" as-child>
            <Motion
              :initial="{ opacity: 0, scale: 0.7 }"
              :animate="{ opacity: 1, scale: 1 }"
              :exit="{ opacity: 0, scale: 0.7 }"
            >
              <MenuItem class="item">Reply</MenuItem>
              <MenuItem class="item">Forward</MenuItem>
            </Motion>
          </MenuPopup>
        </AnimatePresence>
      </MenuPositioner>
    </MenuRoot>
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
