<script setup lang="ts">
import { Dialog as DialogRoot, DialogPanel, DialogTitle } from '@headlessui/vue'
import { ref } from 'vue'

const open = ref(false)
</script>

<template>
  <button @click="open = true">Open</button>
  <DialogRoot :open @close="open = false">
    <div class="backdrop" />
    <DialogPanel class="dialog">
      <DialogTitle>Title</DialogTitle>
      <button @click="open = false">Close</button>
    </DialogPanel>
  </DialogRoot>
</template>
