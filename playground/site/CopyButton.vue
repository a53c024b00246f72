<script setup lang="ts">
import { useClipboard } from '@vueuse/core'
import { Button } from 'plinth-vue'

defineProps<{ text: string }>()

const { copy, copied } = useClipboard({ legacy: true })
</script>

<template>
  <Button class="source-button" aria-live="polite" @click="copy(text)">{{
    copied ? 'Copied' : 'Copy'
  }}</Button>
</template>
