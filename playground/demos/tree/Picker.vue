<script setup lang="ts">
import * as Popover from 'plinth-vue/popover'
import * as Tree from 'plinth-vue/tree'
import { ref } from 'vue'
import { places, type Place } from './places'
import '../theme.css'
import '../popup.css'
import '../form.css'
import '../picker.css'
import '../rows.css'

const city = ref('Porto')
const expanded = ref(['Europe', 'Portugal'])
const open = ref(false)

const isCity = ({ children }: Place) => !children?.length
</script>

<template>
  <div class="demo-stage">
    <div class="demo-picker-field">
      <span id="office-label" class="demo-form-label">Office</span>
      <Popover.Root v-model:open="open">
        <Popover.Trigger
          id="office"
          class="demo-picker"
          aria-labelledby="office-label office"
        >
          {{ city }}
          <span class="demo-picker-icon demo-chevron" />
        </Popover.Trigger>
        <Popover.Positioner :side-offset="6" align="start">
          <Popover.Popup
            class="demo-popup demo-options demo-fade"
            aria-labelledby="office-label"
          >
            <Tree.Root
              v-slot="{ rows }"
              v-model="city"
              v-model:expanded="expanded"
              :items="places"
              :is-item-selectable="isCity"
              class="demo-option-list demo-scrolls"
              aria-labelledby="office-label"
            >
              <Tree.Item
                v-for="row in rows"
                :key="row.key"
                :row
                class="demo-rows-item"
                :style="{ '--level': row.level }"
                @click="open = !isCity(row.item)"
              >
                <Tree.ItemToggle class="demo-rows-toggle" />
                {{ row.item.label }}
              </Tree.Item>
            </Tree.Root>
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Root>
      <!-- The tree is not in the page while the popover is closed, so this submits the value. -->
      <input type="hidden" name="office" :value="city" />
    </div>
  </div>
</template>
