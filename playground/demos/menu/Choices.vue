<script setup lang="ts">
import { Menu } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const showHidden = ref(false)
const order = ref('Name')
</script>

<template>
  <Menu.Root>
    <Menu.Trigger class="button">View</Menu.Trigger>
    <Menu.Positioner :side-offset="6" keep-mounted>
      <Menu.Popup class="popup menu fade">
        <Menu.Group>
          <Menu.GroupLabel class="label">Show</Menu.GroupLabel>
          <Menu.CheckboxItem
            v-model="showHidden"
            class="item"
            :close-on-click="false"
          >
            <Menu.CheckboxItemIndicator class="mark">
              ✓
            </Menu.CheckboxItemIndicator>
            Hidden files
          </Menu.CheckboxItem>
          <Menu.CheckboxItem
            default-checked
            class="item"
            :close-on-click="false"
          >
            <Menu.CheckboxItemIndicator class="mark">
              ✓
            </Menu.CheckboxItemIndicator>
            Previews
          </Menu.CheckboxItem>
        </Menu.Group>
        <Menu.Separator class="separator" />
        <Menu.RadioGroup v-model="order">
          <Menu.GroupLabel class="label">Sort by</Menu.GroupLabel>
          <Menu.RadioItem
            v-for="value in ['Name', 'Date', 'Size']"
            :key="value"
            :value
            class="item"
          >
            <Menu.RadioItemIndicator class="mark">•</Menu.RadioItemIndicator>
            {{ value }}
          </Menu.RadioItem>
        </Menu.RadioGroup>
      </Menu.Popup>
    </Menu.Positioner>
  </Menu.Root>
  <p class="note">
    By {{ order.toLowerCase() }}, {{ showHidden ? 'with' : 'without' }} hidden
    files
  </p>
</template>
