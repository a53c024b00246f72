<script setup lang="ts">
import { ref } from 'vue'

const dialog = ref<HTMLDialogElement>()
</script>

<template>
  <button @click="dialog!.showModal()">Open</button>
  <dialog ref="dialog" role="dialog" class="dialog">
    <h2>Title</h2>
    <button @click="dialog!.close()">Close</button>
  </dialog>
</template>
