<script setup lang="ts">
import { ref } from 'vue'
import { focusFirst } from '../floorKeys.js'

defineProps<{ options: string[] }>()
const open = ref(false)
</script>

<template>
  <button aria-haspopup="listbox" :aria-expanded="open" @click="open = true">Item 3</button>
  <div v-if="open" role="listbox" class="popup absolute" @vue:mounted="focusFirst">
    <div v-for="option in options" :key="option" role="option" tabindex="-1" class="item">{{ option }}</div>
  </div>
</template>
