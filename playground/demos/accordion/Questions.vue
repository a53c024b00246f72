<script setup lang="ts">
import * as Accordion from 'plinth-vue/accordion'
import '../theme.css'
import '../disclosure.css'

const answers = {
  'Which stone lasts outdoors?':
    'Granite and slate take frost well. Limestone needs a ledge above it to throw off the rain.',
  'Can I order a sample?': 'Yes. Up to three are free.',
  'How do I clean it?':
    'With warm water and a soft brush. Vinegar and lemon juice eat into marble, and leave a dull patch that has to be polished out.',
}
</script>

<template>
  <div class="demo-stage">
    <Accordion.Root class="demo-folds">
      <Accordion.Item
        v-for="(answer, question) in answers"
        :key="question"
        class="demo-fold"
      >
        <Accordion.Header class="demo-fold-header">
          <Accordion.Trigger class="demo-fold-trigger">
            {{ question }}
          </Accordion.Trigger>
        </Accordion.Header>
        <Accordion.Panel class="demo-fold-panel">
          <p>{{ answer }}</p>
        </Accordion.Panel>
      </Accordion.Item>
    </Accordion.Root>
  </div>
</template>
