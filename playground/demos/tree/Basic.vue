<script setup lang="ts">
import * as Tree from 'plinth-vue/tree'
import { ref } from 'vue'
import { places } from './places'
import '../theme.css'
import '../rows.css'

const place = ref('Kyoto')
const expanded = ref(['Asia', 'Japan'])
</script>

<template>
  <div class="demo-stage">
    <Tree.Root
      v-slot="{ rows }"
      v-model="place"
      v-model:expanded="expanded"
      :items="places"
      class="demo-rows"
      aria-label="Places"
    >
      <Tree.Item
        v-for="row in rows"
        :key="row.key"
        :row
        class="demo-rows-item"
        :style="{ '--level': row.level }"
      >
        <Tree.ItemToggle class="demo-rows-toggle" />
        {{ row.item.label }}
      </Tree.Item>
    </Tree.Root>
    <p class="demo-note">The value is {{ place }}</p>
  </div>
</template>
