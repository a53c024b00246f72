<script setup lang="ts">
import { Menu } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const rating = ref<number>()
</script>

<template>
  <Menu.Root orientation="horizontal">
    <Menu.Trigger class="button">Rate</Menu.Trigger>
    <Menu.Positioner side="top" :side-offset="6">
      <Menu.Popup class="popup menu fade" style="display: flex">
        <Menu.Item
          v-for="stars in 5"
          :key="stars"
          class="item"
          @click="rating = stars"
        >
          {{ stars }} ★
        </Menu.Item>
      </Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
  <p class="note">{{ rating ? `${rating} out of 5` : 'Not rated yet' }}</p>
</template>
