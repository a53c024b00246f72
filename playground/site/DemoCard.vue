<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { defineAsyncComponent, type Component } from 'vue'
import SourceView, { type SourceFile } from './SourceView.vue'

const { path } = defineProps<{ path: string; title: string; hint: string }>()

const demos = import.meta.glob<Component>('../demos/*/*.vue', { import: 'default' })
const sources = import.meta.glob<SourceFile[]>('../demos/*/*.vue', { import: 'default', query: '?source' })

const file = `../demos/${path}.vue`
const Demo = defineAsyncComponent(demos[file]!)
const files = computedAsync(sources[file]!)
</script>

<template>
  <section class="demo" :data-demo="path">
    <h2>{{ title }}</h2>
    <p>{{ hint }}</p>
    <div class="demo-frame">
      <div class="demo-stage"><Demo /></div>
      <div class="demo-source"><SourceView v-if="files" :files /></div>
    </div>
  </section>
</template>
