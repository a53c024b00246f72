<script setup lang="ts">
import {
  DialogClose,
  DialogContent,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
  DialogTrigger,
} from 'reka-ui'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <DialogRoot>
    <DialogTrigger>Open</DialogTrigger>
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent class="dialog" :aria-describedby="undefined">
        <DialogTitle>Title</DialogTitle>
        <DialogClose>Close</DialogClose>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <button>Edit</button>
  </div>
</template>
