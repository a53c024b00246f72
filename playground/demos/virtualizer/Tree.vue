<script setup lang="ts">
import * as Tree from 'plinth-vue/tree'
import { Virtualizer } from 'plinth-vue/virtualizer'
import '../theme.css'
import '../rows.css'

const shelves = Array.from({ length: 1000 }, (_, shelf) => ({
  id: `${shelf + 1}`,
  label: `Shelf ${shelf + 1}`,
  children: Array.from({ length: 99 }, (_, box) => ({
    id: `${shelf + 1}.${box + 1}`,
    label: `Box ${shelf + 1}.${box + 1}`,
  })),
}))
</script>

<template>
  <div class="demo-stage">
    <Tree.Root :items="shelves" class="demo-rows" aria-label="Warehouse">
      <Virtualizer v-slot="{ item: row }" :estimate-size="32">
        <Tree.Item
          :row
          class="demo-rows-item"
          :style="{ '--level': row.level }"
        >
          <Tree.ItemToggle class="demo-rows-toggle" />
          {{ row.item.label }}
        </Tree.Item>
      </Virtualizer>
    </Tree.Root>
  </div>
</template>
