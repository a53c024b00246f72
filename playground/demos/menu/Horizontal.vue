<script setup lang="ts">
import {
  MenuItem,
  MenuPopup,
  MenuPositioner,
  MenuRoot,
  MenuTrigger,
} from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const rating = ref<number>()
</script>

<template>
  <MenuRoot orientation="horizontal">
    <MenuTrigger class="button">Rate</MenuTrigger>
    <MenuPositioner side="top" :side-offset="6">
      <MenuPopup class="popup menu fade" style="display: flex">
        <MenuItem
          v-for="stars in 5"
          :key="stars"
          class="item"
          @click="rating = stars"
        >
          {{ stars }} ★
        </MenuItem>
      </MenuPopup>
    </MenuPositioner>
  </MenuRoot>
  <p class="note">{{ rating ? `${rating} out of 5` : 'Not rated yet' }}</p>
</template>
