<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <SplitterGroup class="splitter" direction="horizontal"
    ><SplitterPanel class="pane" :default-size="30" :min-size="10"
      ><div v-for="row in rows" :key="row" class="row">Row {{ row }}</div></SplitterPanel
    ><SplitterResizeHandle class="handle" /><SplitterPanel class="pane" :default-size="70" :min-size="10"
      ><div v-for="row in rows" :key="row" class="row">Row {{ row }}</div></SplitterPanel
    ></SplitterGroup
  >
</template>
