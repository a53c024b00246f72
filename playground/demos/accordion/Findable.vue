<script setup lang="ts">
import { Accordion } from 'plinth-vue'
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
  <Accordion.Root v-model="open" class="folds" multiple hidden-until-found>
    <Accordion.Item
      v-for="(text, kind) in rocks"
      :key="kind"
      class="fold"
      :value="kind"
    >
      <Accordion.Header class="fold-header">
        <Accordion.Trigger class="fold-trigger">{{ kind }}</Accordion.Trigger>
      </Accordion.Header>
      <Accordion.Panel class="fold-panel">
        <p>{{ text }}</p>
      </Accordion.Panel>
    </Accordion.Item>
  </Accordion.Root>
  <div class="row">
    <button class="button" @click="open = Object.keys(rocks)">Open all</button>
    <button class="button" @click="open = []">Close all</button>
  </div>
</template>
