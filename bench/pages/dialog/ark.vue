<script setup lang="ts">
import {
  DialogBackdrop,
  DialogCloseTrigger,
  DialogContent,
  DialogPositioner,
  DialogRoot,
  DialogTitle,
  DialogTrigger,
} from '@ark-ui/vue/dialog'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <DialogRoot lazy-mount unmount-on-exit>
    <DialogTrigger>Open</DialogTrigger>
    <Teleport to="body">
      <DialogBackdrop class="backdrop" />
      <DialogPositioner>
        <DialogContent class="dialog">
          <DialogTitle>Title</DialogTitle>
          <DialogCloseTrigger>Close</DialogCloseTrigger>
        </DialogContent>
      </DialogPositioner>
    </Teleport>
  </DialogRoot>
  <div v-for="row in rows" :key="row" class="row">
    <span>Row {{ row }}</span>
    <button>Edit</button>
  </div>
</template>
