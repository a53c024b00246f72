<script setup lang="ts">
import { useStorage } from '@vueuse/core'
import { Button } from 'plinth-vue'
import * as Splitter from 'plinth-vue/splitter'
import '../theme.css'
import '../splitter.css'

const sizes = useStorage<string[]>('demo-mail-sizes', [])
const isCollapsed = useStorage('demo-mail-collapsed', false)
const hasPreview = useStorage('demo-mail-preview', true)
</script>

<template>
  <div class="demo-stage">
    <Splitter.Root v-model="sizes" class="demo-splitter">
      <Splitter.Panel
        v-model:collapsed="isCollapsed"
        class="demo-pane"
        default-size="7rem"
        min-size="4rem"
        collapsible
      >
        Folders
      </Splitter.Panel>
      <Splitter.Handle class="demo-handle" aria-label="Folders" />
      <Splitter.Panel class="demo-pane" min-size="80px">
        Messages
      </Splitter.Panel>
      <template v-if="hasPreview">
        <Splitter.Handle class="demo-handle" aria-label="Messages" />
        <Splitter.Panel class="demo-pane" default-size="35%" min-size="64px">
          Preview
        </Splitter.Panel>
      </template>
    </Splitter.Root>
    <div class="demo-row">
      <Button class="demo-button" @click="isCollapsed = !isCollapsed">
        {{ isCollapsed ? 'Show' : 'Hide' }} folders
      </Button>
      <Button class="demo-button" @click="hasPreview = !hasPreview">
        {{ hasPreview ? 'Remove' : 'Add' }} preview
      </Button>
      <Button class="demo-button" @click="sizes = []">Reset</Button>
    </div>
    <p class="demo-note" dir="ltr">Saved: {{ JSON.stringify(sizes) }}</p>
  </div>
</template>
