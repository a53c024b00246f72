<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
const first = useTemplateRef('first')

function press(event: PointerEvent) {
  event.preventDefault()
  ;(event.target as Element).setPointerCapture(event.pointerId)
}

function move({ buttons, clientX }: PointerEvent) {
  if (buttons) first.value!.style.flexBasis = `${clientX - first.value!.offsetLeft - 4}px`
}
</script>

<template>
  <div class="splitter" style="display: flex">
    <div ref="first" class="pane" style="flex: 0 0 30%">
      <div v-for="row in rows" :key="row" class="row">Row {{ row }}</div>
    </div>
    <div class="handle" @pointerdown="press" @pointermove="move" />
    <div class="pane" style="flex: 1">
      <div v-for="row in rows" :key="row" class="row">Row {{ row }}</div>
    </div>
  </div>
</template>
