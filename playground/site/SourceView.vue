<script setup lang="ts">
import * as Collapsible from 'plinth-vue/collapsible'
import * as Tabs from 'plinth-vue/tabs'
import { ref } from 'vue'
import type { SourceFile } from '../manual.types'
import CodeLines from './CodeLines.vue'
import CopyButton from './CopyButton.vue'
import Scroller from './Scroller.vue'
import './source.css'

const { files } = defineProps<{ files: SourceFile[] }>()

const shown = ref(0)
</script>

<template>
  <Tabs.Root v-model="shown" class="source">
    <div class="source-bar">
      <Tabs.List class="source-files" aria-label="Files" activate-on-focus>
        <Tabs.Tab v-for="({ name }, index) in files" :key="name" class="source-button" :value="index">
          {{ name }}
        </Tabs.Tab>
      </Tabs.List>
      <CopyButton :text="files[shown]!.text" />
    </div>
    <!-- The viewport is the tab stop, when there is something to scroll. -->
    <Tabs.Panel v-for="({ name, lines, imports }, index) in files" :key="name" :value="index" tabindex="-1">
      <Scroller class="source-file" :label="name">
        <Collapsible.Root v-if="imports" class="source-code">
          <CodeLines :lines="lines.slice(0, imports[0])" />
          <Collapsible.Trigger class="source-fold"
            >{{ imports[1] - imports[0] }} lines of imports</Collapsible.Trigger
          >
          <Collapsible.Panel><CodeLines :lines="lines.slice(...imports)" /></Collapsible.Panel>
          <CodeLines :lines="lines.slice(imports[1])" />
        </Collapsible.Root>
        <div v-else class="source-code"><CodeLines :lines /></div>
      </Scroller>
    </Tabs.Panel>
  </Tabs.Root>
</template>
