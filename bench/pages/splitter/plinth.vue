<script setup lang="ts">
import { SplitterHandle, SplitterPanel, SplitterRoot } from 'plinth-vue'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
</script>

<template>
  <SplitterRoot class="splitter"
    ><SplitterPanel class="pane" default-size="30%" min-size="10%"
      ><div v-for="row in rows" :key="row" class="row">Row {{ row }}</div></SplitterPanel
    ><SplitterHandle class="handle" /><SplitterPanel class="pane" default-size="70%" min-size="10%"
      ><div v-for="row in rows" :key="row" class="row">Row {{ row }}</div></SplitterPanel
    ></SplitterRoot
  >
</template>
