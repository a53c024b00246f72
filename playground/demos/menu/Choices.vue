<script setup lang="ts">
import {
  MenuCheckboxItem,
  MenuCheckboxItemIndicator,
  MenuGroup,
  MenuGroupLabel,
  MenuPopup,
  MenuPositioner,
  MenuRadioGroup,
  MenuRadioItem,
  MenuRadioItemIndicator,
  MenuRoot,
  MenuSeparator,
  MenuTrigger,
} from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const showHidden = ref(false)
const order = ref('Name')
</script>

<template>
  <MenuRoot>
    <MenuTrigger class="button">View</MenuTrigger>
    <MenuPositioner :side-offset="6" keep-mounted>
      <MenuPopup class="popup menu fade">
        <MenuGroup>
          <MenuGroupLabel class="label">Show</MenuGroupLabel>
          <MenuCheckboxItem
            v-model="showHidden"
            class="item"
            :close-on-click="false"
          >
            <MenuCheckboxItemIndicator class="mark">
              ✓
            </MenuCheckboxItemIndicator>
            Hidden files
          </MenuCheckboxItem>
          <MenuCheckboxItem
            default-checked
            class="item"
            :close-on-click="false"
          >
            <MenuCheckboxItemIndicator class="mark">
              ✓
            </MenuCheckboxItemIndicator>
            Previews
          </MenuCheckboxItem>
        </MenuGroup>
        <MenuSeparator class="separator" />
        <MenuRadioGroup v-model="order">
          <MenuGroupLabel class="label">Sort by</MenuGroupLabel>
          <MenuRadioItem
            v-for="value in ['Name', 'Date', 'Size']"
            :key="value"
            :value
            class="item"
          >
            <MenuRadioItemIndicator class="mark">•</MenuRadioItemIndicator>
            {{ value }}
          </MenuRadioItem>
        </MenuRadioGroup>
      </MenuPopup>
    </MenuPositioner>
  </MenuRoot>
  <p class="note">
    By {{ order.toLowerCase() }}, {{ showHidden ? 'with' : 'without' }} hidden
    files
  </p>
</template>
