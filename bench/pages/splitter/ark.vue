<script setup lang="ts">
import { Splitter } from '@ark-ui/vue/splitter'
import type { PageProps } from '../props.js'

defineProps<PageProps>()
const panels = ['a', 'b'].map((id) => ({ id, minSize: 10 }))
</script>

<template>
  <Splitter.Root class="splitter" :panels :default-size="[30, 70]"
    ><Splitter.Panel id="a" class="pane"
      ><div v-for="row in rows" :key="row" class="row">Row {{ row }}</div></Splitter.Panel
    ><Splitter.ResizeTrigger id="a:b" class="handle" /><Splitter.Panel id="b" class="pane"
      ><div v-for="row in rows" :key="row" class="row">Row {{ row }}</div></Splitter.Panel
    ></Splitter.Root
  >
</template>
