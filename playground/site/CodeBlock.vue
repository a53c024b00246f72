<script setup lang="ts">
import type { Code } from '../manual.types'
import CodeLines from './CodeLines.vue'
import CopyButton from './CopyButton.vue'
import Scroller from './Scroller.vue'
import './source.css'

defineProps<{ code: Code }>()
</script>

<template>
  <div class="source source-block">
    <Scroller label="Code"
      ><div class="source-code"><CodeLines :lines="code.lines" /></div
    ></Scroller>
    <CopyButton :text="code.text" />
  </div>
</template>
