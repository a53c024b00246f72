<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const rating = ref<number>()
</script>

<template>
  <div class="demo-stage">
    <Menu.Root orientation="horizontal">
      <Menu.Trigger class="demo-button">Rate</Menu.Trigger>
      <Menu.Positioner side="top" :side-offset="6">
        <Menu.Popup
          class="demo-popup demo-menu demo-fade"
          style="display: flex"
        >
          <Menu.Item
            v-for="stars in 5"
            :key="stars"
            class="demo-item"
            @click="rating = stars"
          >
            {{ stars }} ★
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
    <p class="demo-note">
      {{ rating ? `${rating} out of 5` : 'Not rated yet' }}
    </p>
  </div>
</template>
