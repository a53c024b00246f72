<script setup lang="ts">
import { useClipboard } from '@vueuse/core'
import { computed, ref } from 'vue'

export interface SourceFile {
  name: string
  code: string
  lines: [text: string, color: string][][]
}

const { files } = defineProps<{ files: SourceFile[] }>()

const shown = ref(0)
const file = computed(() => files[shown.value]!)
const { copy, copied } = useClipboard({ legacy: true })
</script>

<template>
  <div class="source-bar">
    <div class="source-files">
      <button
        v-for="({ name }, index) in files"
        :key="name"
        type="button"
        :aria-pressed="index === shown"
        @click="shown = index"
      >
        {{ name }}
      </button>
    </div>
    <button type="button" aria-live="polite" @click="copy(file.code)">
      {{ copied ? 'Copied' : 'Copy' }}
    </button>
  </div>
  <div :key="file.name" class="source-code" tabindex="0" role="group" :aria-label="file.name">
    <code>
      <span v-for="(line, row) in file.lines" :key="row" class="source-line">
        <span v-for="([text, color], column) in line" :key="column" :style="{ color }" v-text="text" />
      </span>
    </code>
  </div>
</template>
