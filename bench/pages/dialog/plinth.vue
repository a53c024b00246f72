<script setup lang="ts">
import { DialogBackdrop, DialogClose, DialogPopup, DialogRoot, DialogTitle, DialogTrigger } from 'plinth-vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <DialogRoot>
    <DialogTrigger>Open</DialogTrigger>
    <DialogBackdrop class="backdrop" />
    <DialogPopup class="dialog">
      <DialogTitle>Title</DialogTitle>
      <DialogClose>Close</DialogClose>
    </DialogPopup>
  </DialogRoot>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <button>Edit</button>
  </div>
</template>
