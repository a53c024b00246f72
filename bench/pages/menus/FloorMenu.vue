<script setup lang="ts">
import { ref } from 'vue'
import { floorKeys, focusFirst } from '../floorKeys.js'

defineProps<{ items?: number }>()
const open = ref(false)
const trigger = ref<HTMLElement>()
const close = () => ((open.value = false), trigger.value?.focus())
</script>

<template>
  <button ref="trigger" aria-haspopup="menu" :aria-expanded="open" @click="open = true">Actions</button>
  <div
    v-if="open"
    role="menu"
    class="popup absolute"
    @vue:mounted="focusFirst"
    @keydown="floorKeys($event, close)"
  >
    <div v-for="item in items" :key="item" role="menuitem" tabindex="-1" class="item">Item {{ item }}</div>
  </div>
</template>
