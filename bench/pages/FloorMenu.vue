<script setup>
import { ref } from 'vue'
import { floorKeys } from './floorKeys.js'

defineProps({ items: Number })
const open = ref(false)
const trigger = ref()
const close = () => ((open.value = false), trigger.value.focus())
const enter = ({ el }) => el.firstElementChild.focus()
</script>

<template>
  <button ref="trigger" aria-haspopup="menu" :aria-expanded="open" @click="open = true">Actions</button>
  <div
    v-if="open"
    role="menu"
    class="popup absolute"
    @vue:mounted="enter"
    @keydown="floorKeys($event, close)"
  >
    <div v-for="item in items" :key="item" role="menuitem" tabindex="-1" class="item">Item {{ item }}</div>
  </div>
</template>
