<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const showHidden = ref(false)
const order = ref('Name')
</script>

<template>
  <div class="demo-stage">
    <Menu.Root>
      <Menu.Trigger class="demo-button">View</Menu.Trigger>
      <Menu.Positioner :side-offset="6" keep-mounted>
        <Menu.Popup class="demo-popup demo-menu demo-fade">
          <Menu.Group>
            <Menu.GroupLabel class="demo-label">Show</Menu.GroupLabel>
            <Menu.CheckboxItem
              v-model="showHidden"
              class="demo-item"
              :close-on-click="false"
            >
              <Menu.CheckboxItemIndicator class="demo-mark">
                ✓
              </Menu.CheckboxItemIndicator>
              Hidden files
            </Menu.CheckboxItem>
            <Menu.CheckboxItem
              default-checked
              class="demo-item"
              :close-on-click="false"
            >
              <Menu.CheckboxItemIndicator class="demo-mark">
                ✓
              </Menu.CheckboxItemIndicator>
              Previews
            </Menu.CheckboxItem>
          </Menu.Group>
          <Menu.Separator class="demo-separator" />
          <Menu.RadioGroup v-model="order">
            <Menu.GroupLabel class="demo-label">Sort by</Menu.GroupLabel>
            <Menu.RadioItem
              v-for="value in ['Name', 'Date', 'Size']"
              :key="value"
              :value
              class="demo-item"
            >
              <Menu.RadioItemIndicator class="demo-mark">
                •
              </Menu.RadioItemIndicator>
              {{ value }}
            </Menu.RadioItem>
          </Menu.RadioGroup>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
    <p class="demo-note">
      By {{ order.toLowerCase() }}, {{ showHidden ? 'with' : 'without' }} hidden
      files
    </p>
  </div>
</template>
