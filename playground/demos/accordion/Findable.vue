<script setup lang="ts">
import * as Accordion from 'plinth-vue/accordion'
import { ref } from 'vue'
import '../theme.css'
import '../disclosure.css'

const rocks = {
  Igneous: 'Cooled from a melt: granite, basalt and obsidian.',
  Sedimentary: 'Laid down in beds: limestone, sandstone and travertine.',
  Metamorphic: 'Changed by heat and pressure: marble, slate and gneiss.',
}
const open = ref(['Igneous'])
</script>

<template>
  <div class="demo-stage">
    <Accordion.Root
      v-model="open"
      class="demo-folds"
      multiple
      hidden-until-found
    >
      <Accordion.Item
        v-for="(text, kind) in rocks"
        :key="kind"
        class="demo-fold"
        :value="kind"
      >
        <Accordion.Header class="demo-fold-header">
          <Accordion.Trigger class="demo-fold-trigger">
            {{ kind }}
          </Accordion.Trigger>
        </Accordion.Header>
        <Accordion.Panel class="demo-fold-panel">
          <p>{{ text }}</p>
        </Accordion.Panel>
      </Accordion.Item>
    </Accordion.Root>
    <div class="demo-row">
      <button class="demo-button" @click="open = Object.keys(rocks)">
        Open all
      </button>
      <button class="demo-button" @click="open = []">Close all</button>
    </div>
  </div>
</template>
